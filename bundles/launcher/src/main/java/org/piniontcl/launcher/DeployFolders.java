package org.piniontcl.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;

/**
 * The folders that File Install watches.
 *
 * @param script the name of the command line's script if it lies in one, where it is no service
 */
record DeployFolders(List<String> paths, @Nullable String script) {

  /** The named folders, after the installation's own if it has one that File Install can name. */
  static DeployFolders of(Path home, List<String> names, @Nullable String script)
      throws LaunchException, IOException {
    List<String> paths = new ArrayList<>();
    Path own = home.resolve("deploy");
    if (Files.isDirectory(own) && !own.toRealPath().toString().contains(",")) {
      paths.add(own.toRealPath().toString());
    }
    for (String name : names) {
      if (!Files.isDirectory(Path.of(name))) {
        throw new LaunchException("cannot deploy from " + name + ": no such folder");
      }
      String path = Path.of(name).toRealPath().toString();
      if (path.contains(",")) {
        throw new LaunchException("cannot deploy from " + path + ": its path has a comma");
      }
      if (!paths.contains(path)) {
        paths.add(path);
      }
    }
    return new DeployFolders(paths, script == null ? null : nameWithin(paths, new File(script)));
  }

  private static @Nullable String nameWithin(List<String> folders, File script) throws IOException {
    File real = script.isFile() ? script.getCanonicalFile() : script;
    return folders.contains(String.valueOf(real.getParent())) ? real.getName() : null;
  }

  /** With these, the first scan is over when File Install has started. */
  Map<String, String> settings(Path scratch) {
    return Map.of(
        "felix.fileinstall.dir",
        String.join(",", paths),
        "felix.fileinstall.filter",
        filter(),
        "felix.fileinstall.enableConfigSave",
        "false",
        "felix.fileinstall.tmpdir",
        scratch.toString(),
        "felix.fileinstall.noInitialDelay",
        "true",
        "felix.fileinstall.poll",
        System.getProperty("felix.fileinstall.poll", "250"),
        "felix.fileinstall.log.default",
        "jul",
        // Warnings: a bundle that does not start is no more than that to File Install.
        "felix.fileinstall.log.level",
        "2");
  }

  /** The training run is unseen, so it must not start a second copy of what is deployed. */
  private String filter() {
    if (StartUpCache.isTraining()) {
      return "(?!)";
    }
    return script == null ? ".*" : "(?!" + Pattern.quote(script) + "$).*";
  }

  /** File Install passes over a jar that is no bundle without a word. */
  void warnOfIgnoredJars(BundleContext context) throws IOException {
    for (String path : paths) {
      try (DirectoryStream<Path> jars = Files.newDirectoryStream(Path.of(path), "*.jar")) {
        for (Path jar : jars) {
          if (context.getBundle(jar.toFile().toURI().toString()) == null) {
            System.err.println("pinion: " + jar + " was not installed: is it an OSGi bundle?");
          }
        }
      }
    }
  }
}
