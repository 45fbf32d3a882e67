package org.piniontcl.itests.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --profile}. */
class ProfileIT {
  /** The loops run by the clock, so that a fast machine has samples too. */
  private static final String SCRIPT =
      """
      proc heavy {} {for {set i 0; set s 0} {$i < 50000} {incr i} {set s [expr {($s * 31 + $i) % 997}]}}
      proc middle {} {heavy}
      oo::class create Shape {method area {} {after 10}}
      proc {<b>;"&} {} {after 300}
      proc main {} {
          set shape [Shape new]
          for {set end [expr {[clock millis] + 600}]} {[clock millis] < $end} {} middle
          for {set i 0} {$i < 30} {incr i} {$shape area}
          {<b>;"&}
      }
      main
      exit 3
      """;

  @TempDir private Path folder;

  @Test
  void collapsedStacksShowCompiledProceduresAndMethods() throws Exception {
    Files.writeString(folder.resolve("s.tcl"), SCRIPT);
    assertEquals(new Run(3, "", ""), Run.of(folder, "pinion --jit eager --profile out s.tcl"));
    List<String> lines = Files.readAllLines(folder.resolve("out"));
    assertTrue(lines.stream().allMatch(line -> line.matches(".+ [1-9]\\d*")), lines.toString());
    List<String> stacks = lines.stream().map(line -> line.replaceFirst(" \\d+$", "")).toList();
    assertTrue(
        stacks.containsAll(List.of("main;middle;heavy", "main;Shape area", "main;<b>,\"&")),
        lines.toString());
  }

  @Test
  void flameGraphIsOneFileInWhichNamesStayText() throws Exception {
    Files.writeString(
        folder.resolve("s.tcl"), "proc {<b>\"{{table}}&} {} {after 400}\n{<b>\"{{table}}&}");
    assertEquals(Run.success(""), Run.of(folder, "pinion --profile out.html s.tcl"));
    String page = Files.readString(folder.resolve("out.html"));
    assertTrue(page.contains(">&lt;b&gt;&quot;{{table}}&amp;</button>"), page);
    assertTrue(page.contains("s.tcl:1  &lt;b&gt;"), page);
    assertFalse(Pattern.compile("<b>|https?:|src=|href=").matcher(page).find(), page);
  }

  @Test
  void badNameIsRefusedBeforeTheScriptRuns() throws Exception {
    Files.writeString(folder.resolve("s.tcl"), "puts ran");
    Run run = Run.of(folder, "pinion --profile none/out s.tcl || pinion --profile s.tcl");
    assertEquals(2, run.status());
    assertEquals("", run.out());
    assertEquals(
        2, run.err().lines().filter(line -> line.contains("cannot write a profile")).count());
    assertEquals("puts ran", Files.readString(folder.resolve("s.tcl")));
  }
}
