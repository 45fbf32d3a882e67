package org.piniontcl.launcher;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.osgi.framework.BundleContext;

/** The folders that File Install watches. */
record DeployFolders(List<String> paths) {

  /** The named folders, after the installation's own if it has one that File Install can name. */
  static DeployFolders of(Path home, List<String> names) throws LaunchException, IOException {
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
    return new DeployFolders(paths);
  }

  /** With these, the first scan is over when File Install has started. */
  Map<String, String> settings(Path scratch) {
    return Map.of(
        "felix.fileinstall.dir",
        String.join(",", paths),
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
