package org.piniontcl.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Runs the shell inside a Felix of its own.
 *
 * <p>All of Pinion is installed there as bundles, this one too. So the copy of the launcher on the
 * class path shares no Pinion type with the one that runs the shell, and calls it through a JDK
 * interface.
 */
final class EmbeddedFelix {
  /** The service property that tells the shells apart. */
  static final String SHELL = "org.piniontcl.launcher.shell";

  private static final long STOP_MILLIS = 5000;

  private final Framework framework;
  private final Path storage;

  private EmbeddedFelix(Framework framework, Path storage) {
    this.framework = framework;
    this.storage = storage;
  }

  /** Gives the process's exit status. The framework stops when the JVM does. */
  static int run(CommandLine line, List<String> arguments) throws LaunchException {
    String home = System.getProperty("pinion.home");
    if (home == null) {
      throw new LaunchException("Felix needs pinion.home, which the pinion script sets");
    }
    try {
      DeployFolders folders = DeployFolders.of(Path.of(home), line.deploy(), line.file());
      EmbeddedFelix felix = create(folders);
      felix.start(Path.of(home), line, folders);
      folders.warnOfIgnoredJars(felix.framework.getBundleContext());
      if (line.gogo()) {
        felix.exitWhenStopped();
      }
      return felix.shell(line.gogo() ? "gogo" : "tcl").applyAsInt(arguments);
    } catch (IOException | BundleException | InvalidSyntaxException e) {
      throw new LaunchException("cannot start Felix: " + e);
    }
  }

  private static EmbeddedFelix create(DeployFolders folders) throws IOException, LaunchException {
    FrameworkFactory factory =
        ServiceLoader.load(FrameworkFactory.class)
            .findFirst()
            .orElseThrow(() -> new LaunchException("Felix is not on the class path"));
    // A cache of its own keeps two launchers apart, and leaves the working directory alone.
    Path storage = Files.createTempDirectory("pinion-felix-");
    Map<String, String> settings = new HashMap<>(folders.settings(storage.resolve("deploy")));
    settings.put(Constants.FRAMEWORK_STORAGE, storage.resolve("cache").toString());
    settings.put("felix.cache.locking", "false");
    settings.put("felix.bootdelegation.implicit", "false");
    // For so few bundles, starting threads costs more than it saves.
    settings.put("felix.resolver.parallelism", "1");
    settings.put("gosh.args", "--nointeractive");
    // Event Admin would warn on standard output if the framework stops while it delivers an event.
    settings.put("org.apache.felix.eventadmin.LogLevel", "1");
    EmbeddedFelix felix = new EmbeddedFelix(factory.newFramework(settings), storage);
    Runtime.getRuntime().addShutdownHook(new Thread(felix::stop, "pinion-stop"));
    return felix;
  }

  private void start(Path home, CommandLine line, DeployFolders folders)
      throws IOException, BundleException {
    framework.start();
    List<Bundle> services = install(home.resolve("felix"), "");
    install(home.resolve("lib"), "asm");
    install(home.resolve("lib"), "sqlite-jdbc");
    if (line.file() == null && Terminal.isStandardInput()) {
      install(home.resolve("lib/terminal"), "");
    }
    List<Bundle> pinion = install(home.resolve("lib"), "pinion-");
    // Gogo is there even when it does not run, so that bundles with shell commands resolve.
    List<Bundle> gogo = install(home.resolve("felix/gogo"), "");
    // One pass of the resolver, not one for each bundle. Starting a bundle reports its failure.
    framework.adapt(FrameworkWiring.class).resolveBundles(pinion);
    if (line.gogo()) {
      start(gogo);
    }
    start(services);
    start(pinion);
    if (!folders.paths().isEmpty()) {
      LogLines.install();
      start(install(home.resolve("felix/deploy"), ""));
    }
  }

  private static void start(List<Bundle> bundles) throws BundleException {
    for (Bundle bundle : bundles) {
      bundle.start(Bundle.START_TRANSIENT);
    }
  }

  private List<Bundle> install(Path folder, String prefix) throws IOException, BundleException {
    List<Bundle> bundles = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        String name = file.getFileName().toString();
        if (name.startsWith(prefix) && name.endsWith(".jar")) {
          bundles.add(framework.getBundleContext().installBundle("reference:" + file.toUri()));
        }
      }
    }
    return bundles;
  }

  @SuppressWarnings("unchecked")
  private ToIntFunction<List<String>> shell(String name)
      throws InvalidSyntaxException, LaunchException {
    BundleContext context = framework.getBundleContext();
    ServiceReference<?>[] found =
        context.getServiceReferences(ToIntFunction.class.getName(), "(" + SHELL + "=" + name + ")");
    Object shell = found == null ? null : context.getService(found[0]);
    if (shell == null) {
      throw new LaunchException("cannot start Felix: one of Pinion's bundles is missing");
    }
    return (ToIntFunction<List<String>>) shell;
  }

  /** The shell may be waiting for a line when one of its commands stops the framework. */
  private void exitWhenStopped() {
    Runnable watch =
        () -> {
          try {
            framework.waitForStop(0);
            System.exit(0);
          } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
          }
        };
    Thread watcher = new Thread(watch, "pinion-watch");
    watcher.setDaemon(true);
    watcher.start();
  }

  private void stop() {
    try {
      framework.stop();
      framework.waitForStop(STOP_MILLIS);
      try (Stream<Path> files = Files.walk(storage)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    } catch (BundleException | IOException | InterruptedException e) {
      System.err.println("pinion: cannot stop Felix and remove " + storage + ": " + e);
    }
  }
}
