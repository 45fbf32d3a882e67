package org.piniontcl.itests.launcher;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Scripts as editors save them, in a folder whose name has a space and an accent. */
class SavedFilesIT {
  /** It prints ASCII, so that only the reading of the file can differ. */
  private static final String SCRIPT =
      """
      # Größe
      set text {é
      €😀}
      puts [list [lmap c [split $text {}] {scan $c %c}] \\
          [string toupper title] [string tolower TITLE] [regexp -nocase {^i$} I] [expr {-INF}] \\
          [format {%.1f %d %E} 1.5 1234 inf] [clock scan {FRI APRIL 3, 1970} -gmt 1] \\
          [encoding convertto iso8859-1 i] [string is true ON] [lsort -nocase {j I h}]]
      """;

  private static final String OUTPUT =
      "{233 10 8364 128512} TITLE title 1 -Inf {1.5 1234 INF} 7948800 i 1 {h I j}\n";

  private static final String WINDOWS = "\ufeff" + SCRIPT.replace("\n", "\r\n");
  private static final Map<String, byte[]> FORMS =
      new TreeMap<>(
          Map.of(
              "clean", SCRIPT.getBytes(UTF_8),
              "bom", ("\ufeff" + SCRIPT).getBytes(UTF_8),
              "crlf", SCRIPT.replace("\n", "\r\n").getBytes(UTF_8),
              "cr", SCRIPT.replace('\n', '\r').getBytes(UTF_8),
              "unended", SCRIPT.strip().getBytes(UTF_8),
              "utf16le", WINDOWS.getBytes(UTF_16LE),
              "utf16be", WINDOWS.getBytes(UTF_16BE)));

  private static final String FOLDER = "mes données";

  /** Each has another form given to the command line itself, which costs a JVM a file. */
  enum Setting {
    C_LOCALE("unset LC_ALL LC_CTYPE; export LANG=C", "utf16le"),
    TURKISH("JAVA_OPTS=\"$JAVA_OPTS -Duser.language=tr -Duser.country=TR\"", "cr");

    private final String prelude;
    private final String form;

    Setting(String prelude, String form) {
      this.prelude = prelude;
      this.form = form;
    }
  }

  @TempDir private Path folder;

  /** The shell names the folder, since this JVM's own locale may be unable to. */
  @BeforeEach
  void save() throws IOException, InterruptedException {
    Path saved = Files.createDirectory(folder.resolve("saved"));
    for (Map.Entry<String, byte[]> form : FORMS.entrySet()) {
      Files.write(saved.resolve(form.getKey()), form.getValue());
    }
    Files.writeString(saved.resolve("latin"), "# one\r\nputs [scan é %c]\r\n", ISO_8859_1);
    assertEquals(Run.success(""), Run.of(folder, "mv saved '" + FOLDER + "'"));
  }

  @AfterEach
  void rename() throws IOException, InterruptedException {
    Run.of(folder, "mv '" + FOLDER + "' saved");
  }

  @ParameterizedTest
  @EnumSource
  void commandLineReadsThem(Setting setting) throws Exception {
    String file = "pinion '" + FOLDER + "/%s'";
    assertEquals(Run.success(OUTPUT), run(setting, file.formatted(setting.form)));
    Run refused = run(setting, file.formatted("latin"));
    assertEquals(1, refused.status());
    assertExplained(refused.err());
  }

  @ParameterizedTest
  @EnumSource
  void sourceReadsThem(Setting setting) throws Exception {
    Run run = run(setting, "pinion <<'END'\n" + lines("source %s \"" + FOLDER + "/%s\"") + "END");
    assertAllRead(run);
  }

  @ParameterizedTest
  @EnumSource
  void shellCommandReadsThem(Setting setting) throws Exception {
    String lines = lines("tcl:run %s '" + FOLDER + "/%s'");
    assertAllRead(run(setting, "pinion --gogo <<'END'\n" + lines + "END"));
  }

  private static String lines(String call) {
    return FORMS.keySet().stream()
            .map(form -> call.formatted("", form) + "\n")
            .collect(Collectors.joining())
        + (call.formatted("", "latin") + "\n")
        + (call.formatted("-encoding iso8859-1", "latin") + "\n");
  }

  private static void assertAllRead(Run run) {
    assertEquals(OUTPUT.repeat(FORMS.size()) + "233\n", run.out(), run.err());
    assertExplained(run.err());
  }

  private static void assertExplained(String message) {
    for (String part : List.of(FOLDER + "/latin", "line 2", "-encoding")) {
      assertTrue(message.contains(part), message);
    }
  }

  private Run run(Setting setting, String command) throws IOException, InterruptedException {
    return Run.of(folder, setting.prelude + "\n" + command + "\n");
  }
}
