package org.piniontcl.itests.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/**
 * A new user's Maven. It has a local repository of its own, and takes other projects' artifacts
 * from what this build has downloaded, never from the network.
 */
record Maven(Path home, Path repository) {
  private static final String SETTINGS =
      """
      <settings>
        <localRepository>%s</localRepository>
        <mirrors>
          <mirror><id>downloads</id><mirrorOf>*</mirrorOf><url>%s</url></mirror>
        </mirrors>
      </settings>
      """;

  static Maven in(Path home, Path repository) throws IOException {
    Path downloads = Path.of(System.getProperty("maven.downloads"));
    Files.writeString(
        Files.createDirectories(home.resolve(".m2")).resolve("settings.xml"),
        SETTINGS.formatted(repository, downloads.toUri()));
    return new Maven(home, repository);
  }

  /** A shell in which {@code mvn} is this Maven. */
  Console shell(Map<String, String> variables) throws IOException {
    Map<String, String> all = new HashMap<>(variables);
    all.put("PATH", Path.of(System.getProperty("maven.home"), "bin") + ":" + System.getenv("PATH"));
    all.put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -Duser.home=" + home);
    all.put("MAVEN_SKIP_RC", "true");
    return new Console(home, all, "sh");
  }

  /** Does what {@code mvn install} would, which a build cannot do to itself half way through. */
  void installPinion() throws IOException {
    install("pinion-parent", Build.ROOT.resolve("pom.xml"), ".pom");
    for (String module : new String[] {"bom", "bundles", "bundles/runtime", "features"}) {
      Path folder = Build.ROOT.resolve(module);
      install(Build.artifactId(folder), folder.resolve("pom.xml"), ".pom");
    }
    Path features = Build.ROOT.resolve("features/target/feature/feature.xml");
    install("pinion-features", features, "-features.xml");
    for (Path bundle : Build.bundles()) {
      String id = Build.artifactId(bundle);
      install(id, bundle.resolve("pom.xml"), ".pom");
      install(id, bundle.resolve("target/" + id + "-" + Build.VERSION + ".jar"), ".jar");
    }
  }

  private void install(String id, Path file, String ending) throws IOException {
    Path folder = repository.resolve("org/piniontcl").resolve(id).resolve(Build.VERSION);
    Files.copy(file, Files.createDirectories(folder).resolve(id + "-" + Build.VERSION + ending));
  }
}
