package org.piniontcl.launcher;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.ToIntFunction;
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

  private final Framework framework;
  private final FelixShutdown shutdown;

  private EmbeddedFelix(Framework framework, FelixShutdown shutdown) {
    this.framework = framework;
    this.shutdown = shutdown;
  }

  /** Gives the process's exit status. The framework stops when the JVM does. */
  static int run(CommandLine line, List<String> arguments) throws LaunchException {
    String home = System.getProperty("pinion.home");
    if (home == null) {
      throw new LaunchException("Felix needs pinion.home, which the pinion script sets");
    }
    try {
      EmbeddedFelix felix = launch(Path.of(home), line);
      if (line.gogo()) {
        felix.exitWhenStopped();
      }
      return felix.shell(line.gogo() ? "gogo" : "tcl").applyAsInt(arguments);
    } catch (IOException | BundleException | InvalidSyntaxException e) {
      throw new LaunchException("cannot start Felix: " + e);
    }
  }

  private static EmbeddedFelix launch(Path home, CommandLine line)
      throws IOException, BundleException, LaunchException {
    DeployFolders folders = DeployFolders.of(home, line.deploy(), line.file());
    FelixShutdown shutdown = FelixShutdown.register();
    try {
      FelixStorage storage = FelixStorage.create();
      shutdown.discards(storage);
      Framework framework = newFramework(storage, folders);
      shutdown.stops(framework);
      EmbeddedFelix felix = new EmbeddedFelix(framework, shutdown);
      felix.start(home, line, folders);
      return felix;
    } finally {
      shutdown.startIsOver();
    }
  }

  private static Framework newFramework(FelixStorage storage, DeployFolders folders)
      throws LaunchException {
    FrameworkFactory factory =
        ServiceLoader.load(FrameworkFactory.class)
            .findFirst()
            .orElseThrow(() -> new LaunchException("Felix is not on the class path"));
    Map<String, String> settings = new HashMap<>(folders.settings(storage.scratch()));
    settings.put(Constants.FRAMEWORK_STORAGE, storage.framework().toString());
    settings.put("felix.cache.locking", "false");
    settings.put("felix.bootdelegation.implicit", "false");
    // For so few bundles, starting threads costs more than it saves.
    settings.put("felix.resolver.parallelism", "1");
    settings.put("ds.cache.metadata", String.valueOf(StartUpCache.file() != null));
    settings.put("gosh.args", "--nointeractive");
    // Event Admin would warn on standard output if the framework stops while it delivers an event.
    settings.put("org.apache.felix.eventadmin.LogLevel", "1");
    return factory.newFramework(settings);
  }

  private void start(Path home, CommandLine line, DeployFolders folders)
      throws IOException, BundleException, LaunchException {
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
    shutdown.checkNotRequested();
    folders.warnOfIgnoredJars(framework.getBundleContext());
  }

  private void start(List<Bundle> bundles) throws BundleException, LaunchException {
    for (Bundle bundle : bundles) {
      shutdown.checkNotRequested();
      bundle.start(Bundle.START_TRANSIENT);
    }
  }

  /** A bundle that the framework's storage has already is only found. */
  private List<Bundle> install(Path folder, String prefix) throws IOException, BundleException {
    List<Bundle> bundles = new ArrayList<>();
    String[] names = folder.toFile().list();
    if (names == null) {
      throw new NoSuchFileException(folder.toString());
    }
    Arrays.sort(names);
    for (String name : names) {
      if (name.startsWith(prefix) && name.endsWith(".jar")) {
        String location = "reference:" + folder.resolve(name).toUri();
        bundles.add(framework.getBundleContext().installBundle(location));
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
}
