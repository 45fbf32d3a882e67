package org.piniontcl.itests.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the build has made, and the JDKs to try it on. */
final class Build {
  static final Path ROOT = Path.of(System.getProperty("pinion.root"));
  static final String VERSION = System.getProperty("pinion.version");
  static final Path ARCHIVE = ROOT.resolve("dist/target/pinion-" + VERSION + ".tar.gz");
  static final Path KAR = ROOT.resolve("features/target/pinion-" + VERSION + "-offline.kar");
  static final Path JAVA = Path.of(System.getProperty("java.home"));

  private static final Pattern JAVA_VERSION = Pattern.compile("JAVA_VERSION=\"(\\d+)");

  private Build() {}

  /** The JDK that runs the tests, and the newest one in the usual places if that is newer. */
  static List<Path> javaHomes() throws IOException {
    List<Path> found = new ArrayList<>();
    for (Path folder : List.of(JAVA.getParent(), Path.of("/usr/lib/jvm"))) {
      found.addAll(Files.isDirectory(folder) ? list(folder) : List.of());
    }
    Stream<Path> newest =
        found.stream()
            .filter(home -> Files.isExecutable(home.resolve("bin/javac")))
            .filter(home -> version(home) > Runtime.version().feature())
            .max(Comparator.comparingInt(Build::version))
            .stream();
    return Stream.concat(Stream.of(JAVA), newest).toList();
  }

  /** The folder of each bundle. */
  static List<Path> bundles() throws IOException {
    return list(ROOT.resolve("bundles")).stream()
        .filter(folder -> Files.isDirectory(folder.resolve("src/main")))
        .toList();
  }

  static String artifactId(Path bundle) {
    return "pinion-" + bundle.getFileName();
  }

  static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  private static int version(Path home) {
    try {
      Matcher version = JAVA_VERSION.matcher(Files.readString(home.resolve("release")));
      return version.find() ? Integer.parseInt(version.group(1)) : 0;
    } catch (IOException noJdk) {
      return 0;
    }
  }
}
