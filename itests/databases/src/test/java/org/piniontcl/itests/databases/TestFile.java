package org.piniontcl.itests.databases;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A file of tcltest tests, run by the launcher in a heap of 64 MB. */
final class TestFile {
  private static final Pattern ALL_PASSED =
      Pattern.compile("Total\\s+([1-9]\\d*)\\s+Passed\\s+\\1\\s");

  private TestFile() {}

  static void check(String name, Path folder, Map<String, String> variables, String... options)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("sh", System.getProperty("pinion.executable")));
    command.addAll(List.of(options));
    command.add(Path.of("src/test/tcl", name).toAbsolutePath().toString());
    ProcessBuilder pinion = new ProcessBuilder(command).directory(folder.toFile());
    pinion.environment().putAll(variables);
    pinion.environment().put("JAVA_HOME", System.getProperty("java.home"));
    pinion.environment().put("JAVA_OPTS", "-Xmx64m -XX:TieredStopAtLevel=1");
    pinion.environment().put("LC_ALL", "C.UTF-8");
    String printed = Program.run(pinion);
    assertTrue(ALL_PASSED.matcher(printed).find(), printed);
  }
}
