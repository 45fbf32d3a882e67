package org.piniontcl.itests.launcher;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Keeps the examples in the manual true: it runs the sessions, and finds the Java in tested code.
 */
class ManualIT {
  private static final List<String> PAGES =
      List.of(
          "README.md",
          "docs/command-bundles.md",
          "docs/embedding.md",
          "docs/script-bundles.md",
          "docs/services.md",
          "docs/shell.md");

  @TempDir private Path folder;

  static List<String> consoleSessions() throws IOException {
    return blocks("console");
  }

  static List<String> gogoSessions() throws IOException {
    return blocks("gogo");
  }

  static List<String> javaExamples() throws IOException {
    return blocks("java");
  }

  @BeforeEach
  void lookLikeACheckout() throws IOException {
    Files.createSymbolicLink(folder.resolve("pinion"), Run.BIN.resolve("pinion"));
    Files.createSymbolicLink(folder.resolve("examples"), Run.ROOT.resolve("examples"));
  }

  /** JUnit would warn of links that lead out of its folder. */
  @AfterEach
  void removeLinks() throws IOException {
    Files.delete(folder.resolve("pinion"));
    Files.delete(folder.resolve("examples"));
  }

  @ParameterizedTest
  @MethodSource("consoleSessions")
  void consoleSessionPrintsWhatItShows(String session) throws Exception {
    Run run = Run.of(folder, "exec 2>&1\n" + typed(session, "$ "));
    assertEquals(printed(session, "$ "), run.out());
  }

  @ParameterizedTest
  @MethodSource("gogoSessions")
  void gogoSessionPrintsWhatItShows(String session) throws Exception {
    Files.writeString(folder.resolve("typed"), typed(session, "g! "));
    assertEquals(printed(session, "g! "), Run.of(folder, "pinion --gogo <typed 2>&1").out());
  }

  @ParameterizedTest
  @MethodSource("javaExamples")
  void javaExampleIsTakenFromTestedCode(String example) throws IOException {
    StringBuilder code = new StringBuilder();
    for (String module : List.of("examples", "itests/api")) {
      try (Stream<Path> files = Files.walk(Run.ROOT.resolve(module))) {
        for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
          code.append(Files.readString(file));
        }
      }
    }
    assertTrue(squeezed(code.toString()).contains(squeezed(example)), example);
  }

  private static List<String> blocks(String language) throws IOException {
    Pattern block =
        Pattern.compile("^```" + language + "\n(.*?)^```", Pattern.MULTILINE | Pattern.DOTALL);
    List<String> blocks = new ArrayList<>();
    for (String page : PAGES) {
      String text = Files.readString(Run.ROOT.resolve(page));
      block.matcher(text).results().forEach(match -> blocks.add(match.group(1)));
    }
    return blocks;
  }

  private static String typed(String session, String prompt) {
    return session
        .lines()
        .filter(line -> line.startsWith(prompt))
        .map(line -> line.substring(prompt.length()) + "\n")
        .collect(joining());
  }

  private static String printed(String session, String prompt) {
    return session
        .lines()
        .filter(line -> !line.startsWith(prompt))
        .map(line -> line + "\n")
        .collect(joining());
  }

  private static String squeezed(String code) {
    return code.replaceAll("\\s+", "");
  }
}
