package org.piniontcl.itests.databases;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Starts a PostgreSQL of its own, which listens on loopback only, and wants a password. */
@EnabledIfSystemProperty(named = "postgres.jar", matches = ".+")
class PostgresIT {
  /** The server refuses to run as root, so for root it runs as this user. */
  private static final String SERVER_USER = "nobody";

  private static final boolean IS_ROOT = System.getProperty("user.name").equals("root");

  @TempDir private Path folder;

  @Test
  void passes() throws Exception {
    String password = UUID.randomUUID().toString();
    Files.writeString(folder.resolve("password"), password);
    if (IS_ROOT) {
      Program.run(new ProcessBuilder("chown", "-R", SERVER_USER, folder.toString()));
    }
    int port = freePort();
    run(
        "initdb",
        "--username=pinion",
        "--pwfile=password",
        "--auth=scram-sha-256",
        "--no-sync",
        "--encoding=UTF8",
        "--locale=C");
    String settings = "-c listen_addresses=127.0.0.1 -c unix_socket_directories= -c port=" + port;
    run("pg_ctl", "start", "--log=log", "--options=" + settings);
    try {
      TestFile.check(
          "tdbc-postgres.test",
          folder,
          Map.of(
              "POSTGRES_JAR",
              System.getProperty("postgres.jar"),
              "POSTGRES_URL",
              "jdbc:postgresql://127.0.0.1:" + port + "/postgres",
              "POSTGRES_PASSWORD",
              password));
    } finally {
      run("pg_ctl", "stop", "--mode=immediate");
    }
  }

  private void run(String program, String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    if (IS_ROOT) {
      command.addAll(List.of("runuser", "-u", SERVER_USER, "--"));
    }
    command.add(programs().resolve(program).toString());
    command.add("--pgdata=" + folder.resolve("data"));
    command.addAll(List.of(arguments));
    Program.run(new ProcessBuilder(command).directory(folder.toFile()));
  }

  private static Path programs() throws IOException {
    String given = System.getProperty("postgres.bin");
    if (given != null) {
      return Path.of(given);
    }
    try (Stream<Path> versions = Files.list(Path.of("/usr/lib/postgresql"))) {
      return versions.max(Comparator.naturalOrder()).orElseThrow().resolve("bin");
    }
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      return socket.getLocalPort();
    }
  }
}
