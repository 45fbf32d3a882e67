package org.piniontcl.itests.install;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * Karaf's own archive, unpacked and cut off: it knows no remote repository, and opens no port but
 * that of {@link #serveSsh}.
 */
record Karaf(Path home) {
  /** Its Maven repository, which is empty, is {@link #repository}. */
  static Karaf unpack(Path folder) throws IOException, InterruptedException {
    Karaf karaf = new Karaf(Files.createDirectory(folder.resolve("karaf")));
    Map<String, String> variables = Map.of("archive", System.getProperty("karaf.archive"));
    try (Console sh = new Console(karaf.home(), variables, "sh")) {
      sh.run("tar -xzf \"$archive\" --strip-components=1");
    }
    karaf.cutOff();
    return karaf;
  }

  Path repository() {
    return home.resolve("maven");
  }

  /** Starts it, and gives its console to a user with these roles. */
  Console start(String roles) throws IOException, InterruptedException {
    Files.writeString(etc("system.properties"), "\nkaraf.local.roles = " + roles + "\n", APPEND);
    Map<String, String> variables =
        Map.of("KARAF_HOME", home.toString(), "KARAF_BASE", home.toString(), "TERM", "dumb");
    Console console = new Console(home, variables, "sh", "bin/karaf");
    console.await("feature:list --installed", features -> features.contains("deployer"));
    return console;
  }

  /**
   * Has it start its ssh server, on loopback, for the administrator {@code ann}. Gives the port.
   */
  int serveSsh(String password) throws IOException {
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      port = free.getLocalPort();
    }
    edit("org.apache.karaf.shell.cfg", "(?m)^sshHost = .*", "sshHost = 127.0.0.1");
    edit("org.apache.karaf.shell.cfg", "(?m)^sshPort = .*", "sshPort = " + port);
    edit("org.apache.karaf.features.cfg", "(?m)^featuresBoot = ", "featuresBoot = ssh, ");
    Files.writeString(etc("users.properties"), "\nann = " + password + ",admin,ssh\n", APPEND);
    return port;
  }

  private void edit(String name, String pattern, String replacement) throws IOException {
    String before = Files.readString(etc(name));
    String after = before.replaceFirst(pattern, replacement);
    assertFalse(after.equals(before), name + " has no " + pattern);
    Files.writeString(etc(name), after);
  }

  Path etc(String name) {
    return home.resolve("etc").resolve(name);
  }

  private void cutOff() throws IOException {
    Path features = etc("org.apache.karaf.features.cfg");
    Files.writeString(
        features, Files.readString(features).replaceAll("(?m)^ *(ssh|management)/.*\n", ""));
    Files.writeString(etc("custom.properties"), "\nkaraf.shutdown.port = -1\n", APPEND);

    Path maven = etc("org.ops4j.pax.url.mvn.cfg");
    Path settings = Files.writeString(etc("settings.xml"), "<settings/>");
    String local =
        """
        org.ops4j.pax.url.mvn.repositories = %s@id=none
        org.ops4j.pax.url.mvn.localRepository = %s
        org.ops4j.pax.url.mvn.settings = %s
        org.ops4j.pax.url.mvn.offline = true
        """
            .formatted(home.resolve("none").toUri(), Files.createDirectory(repository()), settings);
    String remote = "(?m)^(org.ops4j.pax.url.mvn.repositories *=.*| +https?://.*)\n";
    Files.writeString(maven, Files.readString(maven).replaceAll(remote, "") + "\n" + local);
  }
}
