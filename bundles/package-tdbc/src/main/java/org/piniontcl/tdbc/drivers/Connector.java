package org.piniontcl.tdbc.drivers;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/** Connects by the first driver that takes a URL: of the framework, or else of the class path. */
public final class Connector {
  static final String CANNOT_CONNECT = "08001";

  private final Map<List<Path>, ClassLoader> loaders;

  /** Keeps in the map a loader for each value that {@code TCL_CLASSPATH} has had. */
  public Connector(Map<List<Path>, ClassLoader> loaders) {
    this.loaders = loaders;
  }

  /**
   * Opens a connection.
   *
   * @param onLoss run on any thread if the service or bundle that gave the connection leaves
   */
  public Link connect(Interp interp, Target target, Runnable onLoss)
      throws SQLException, TclException {
    if (target.url().isEmpty() == target.dataSource().isEmpty()) {
      throw new SQLException("give either a URL or -datasource", CANNOT_CONNECT);
    }
    if (isInFramework()) {
      Link link = new FrameworkDrivers(target, onLoss).connect();
      if (link != null) {
        return link;
      }
    } else if (!target.dataSource().isEmpty()) {
      throw new SQLException("-datasource needs an OSGi framework", CANNOT_CONNECT);
    }
    for (ClassLoader loader : classPaths(interp)) {
      Connection connection = LoaderDrivers.connect(loader, target);
      if (connection != null) {
        return new Link(connection, () -> {});
      }
    }
    return new Link(connectByRegisteredDriver(target), () -> {});
  }

  private static boolean isInFramework() {
    try {
      return FrameworkDrivers.isAvailable();
    } catch (NoClassDefFoundError noOsgi) {
      return false;
    }
  }

  private static Connection connectByRegisteredDriver(Target target) throws SQLException {
    if (!target.driver().isEmpty()) {
      throw new SQLException(
          "no JDBC driver \"" + target.driver() + "\" takes this URL", CANNOT_CONNECT);
    }
    for (Driver driver : DriverManager.drivers().toList()) {
      Connection connection =
          driver.acceptsURL(target.url())
              ? driver.connect(target.url(), target.properties())
              : null;
      if (connection != null) {
        return connection;
      }
    }
    // The rest of a URL may hold a password.
    String scheme = target.url().replaceFirst("(?s)^((?:jdbc:)?\\w*).*", "$1");
    throw new SQLException("no JDBC driver for \"" + scheme + "\"", CANNOT_CONNECT);
  }

  private List<ClassLoader> classPaths(Interp interp) throws TclException, SQLException {
    List<Path> jars = scriptClassPath(interp);
    return Stream.of(
            Thread.currentThread().getContextClassLoader(),
            Connector.class.getClassLoader(),
            jars.isEmpty() ? null : loaders.computeIfAbsent(jars, Connector::newLoader))
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** As for the package {@code java}: a list of jars and folders, and the jars in those. */
  private static List<Path> scriptClassPath(Interp interp) throws TclException, SQLException {
    String variable = "::env(TCL_CLASSPATH)";
    List<Path> paths = new ArrayList<>();
    if (!interp.hasVariable(variable)) {
      return paths;
    }
    for (Value entry : interp.getVariable(variable).asList()) {
      Value full = interp.invoke(List.of(Value.of("::file"), Value.of("normalize"), entry));
      Path path = Path.of(full.toString());
      paths.add(path);
      if (Files.isDirectory(path)) {
        try (Stream<Path> files = Files.list(path)) {
          files.filter(file -> file.toString().endsWith(".jar")).sorted().forEach(paths::add);
        } catch (IOException e) {
          throw new SQLException("cannot read " + path + " of TCL_CLASSPATH", CANNOT_CONNECT, e);
        }
      }
    }
    return paths;
  }

  private static ClassLoader newLoader(List<Path> paths) {
    URL[] urls = new URL[paths.size()];
    try {
      for (int i = 0; i < urls.length; i++) {
        urls[i] = paths.get(i).toUri().toURL();
      }
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
    return new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
  }
}
