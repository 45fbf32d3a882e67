package org.piniontcl.itests.databases;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DatabasesIT {
  private static final Map<String, String> JARS =
      Map.of(
          "H2_JAR", System.getProperty("h2.jar"),
          "OSGI_JDBC_JAR", System.getProperty("osgi.jdbc.jar"));

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"sqlite.test", "tdbc-sqlite.test", "tdbc-h2.test", "million.test"})
  void passes(String file) throws Exception {
    TestFile.check(file, folder, JARS);
  }

  @Test
  void bundlesAndServicesComeAndGo() throws Exception {
    TestFile.check("felix.test", folder, JARS, "--felix");
  }

  @Test
  void filesOpenInSqlitesOwnShellAndTheReverse() throws Exception {
    assumeTrue(isOnPath("sqlite3"), "SQLite's shell is not installed");
    TestFile.check("sqlite-shell.test", folder, Map.of());
  }

  private static boolean isOnPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(directory -> Files.isExecutable(Path.of(directory, program)));
  }
}
