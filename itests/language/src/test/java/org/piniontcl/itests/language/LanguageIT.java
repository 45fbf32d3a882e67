package org.piniontcl.itests.language;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.piniontcl.api.Interp;
import org.piniontcl.api.InterpFactory;
import org.piniontcl.api.InterpOptions;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.engine.tiering.CodeGenerator;
import org.piniontcl.jit.Jit;
import org.piniontcl.spi.interp.InterpInternals;

/**
 * Runs each {@code .test} file in each tier, in a new interpreter and an empty folder. {@code
 * -Dtcl.tests=TEXT} picks the files whose path has that text.
 */
class LanguageIT {
  private static final Path TESTS = Path.of("src/test/tcl").toAbsolutePath();
  private static final Duration LIMIT = Duration.ofMinutes(2);
  private static final Pattern SUMMARY =
      Pattern.compile("Total\\s+\\d+\\s+Passed\\s+(\\d+)\\s+Skipped\\s+\\d+\\s+Failed\\s+(\\d+)");
  private static final InterpFactory FACTORY = InterpFactory.load();

  @TempDir private Path folder;

  enum Tier {
    DIRECT,
    COMPILED,
    EAGER_JIT
  }

  static List<Arguments> filesAndTiers() throws IOException {
    String wanted = System.getProperty("tcl.tests", "");
    try (Stream<Path> files = Files.walk(TESTS)) {
      return files
          .map(file -> TESTS.relativize(file).toString())
          .filter(name -> name.endsWith(".test") && name.contains(wanted))
          .sorted()
          .flatMap(name -> Stream.of(Tier.values()).map(tier -> Arguments.of(name, tier)))
          .toList();
    }
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("filesAndTiers")
  void passes(String file, Tier tier) {
    check(TESTS.resolve(file), tier);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "test a-1 {} {list 1} 1; test a-2 {} {list 1} 2; cleanupTests",
        "test a-1 {} {list 1} 1; cleanupTests; error late",
        "test a-1 {} {list 1} 1",
        "test a-1 {} never {list 1} 1; cleanupTests",
        "cleanupTests"
      })
  void noticesABadFile(String body) throws IOException {
    Path file = folder.resolve("bad.test");
    Files.writeString(file, "package require tcltest; namespace import tcltest::*\n" + body);
    assertThrows(AssertionError.class, () -> check(file, Tier.COMPILED));
  }

  private void check(Path file, Tier tier) {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    String title = file.getFileName() + " " + tier + "\n";
    assertTimeoutPreemptively(LIMIT, () -> run(file, tier, printed), () -> title + printed);
    String report = title + printed.toString(UTF_8);
    Matcher summary = SUMMARY.matcher(report);
    assertTrue(summary.find(), report);
    assertEquals("0", summary.group(2), report);
    assertNotEquals("0", summary.group(1), report);
    assertFalse(report.contains(" FAILED\n"), report);
  }

  private void run(Path file, Tier tier, ByteArrayOutputStream printed) {
    InterpOptions options =
        InterpOptions.defaults()
            .withWorkingDirectory(folder)
            .withStdin(InputStream.nullInputStream())
            .withStdout(printed)
            .withStderr(printed);
    try (Interp interp = FACTORY.create(options)) {
      InterpInternals.of(interp).setDirectOnly(tier == Tier.DIRECT);
      InterpInternals.of(interp)
          .provide(CodeGenerator.class, tier == Tier.EAGER_JIT ? new Jit(true) : null);
      interp.setVariable("argv0", Value.of(file.toString()));
      interp.setVariable("argv", Value.empty());
      interp.setVariable("argc", Value.of(0));
      interp.setVariable("tcl_interactive", Value.of(false));
      interp.evalFile(file);
    } catch (TclException e) {
      fail(file.getFileName() + " " + tier + "\n" + printed.toString(UTF_8) + e.errorInfo());
    }
  }
}
