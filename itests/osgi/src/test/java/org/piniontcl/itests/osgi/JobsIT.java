package org.piniontcl.itests.osgi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.felix.service.command.CommandSession;
import org.junit.Test;

public class JobsIT extends InOperatedFelix {
  private static final String BUSY =
      """
      proc heavy {} {for {set i 0} {$i < 300000} {incr i} {}}
      proc work {} {heavy; after 0 work}
      after 0 work
      """;

  @Test
  public void startPassesArgumentsAndTellsOfFailure() throws Exception {
    assertEquals("args", start("args", "puts \"$argc $argv [file tail $argv0]\"", " 007 '[a b]'"));
    awaitLog("args: 2 007 {[a b]} args.tcl");
    String failed = assertThrows(Exception.class, () -> start("bad", "\nnope", "")).getMessage();
    assertTrue(failed, failed.startsWith("bad failed: invalid command name \"nope\""));
    assertFalse(jobs(), jobs().contains("bad"));
    assertTrue(failure("tcl:start absent.tcl").contains("no such file or directory"));
    save("args.tcl", "list");
    awaitLog("the service \"args\" exists already");
  }

  @Test
  public void evaluationInAnotherSessionIsListedAndKilled() throws Exception {
    try (CommandSession other = newSession()) {
      other.execute("tcl:eval 'set kept 1; proc spin {} {while 1 {catch {incr i}}}'");
      other.execute("tcl:eval spin &");
      String user = Pattern.quote(System.getProperty("user.name"));
      Pattern row =
          Pattern.compile(
              "(?m)^(\\d+) - evaluating " + user + " 0:\\d\\d:\\d\\d (?!0.00)[\\d.]+s spin$");
      await("it is listed", () -> row.matcher(jobs()).find());
      String id = jobs().lines().toList().get(1).split(" ")[0];
      assertTrue(session.execute("tcl:profile --seconds 0.2 " + id).toString().contains("%  spin"));
      session.execute("tcl:kill " + id);
      assertEquals("Id Name State Owner Age CPU Procedure", jobs());
      assertEquals("1", other.execute("tcl:eval 'set kept'"));
      assertEquals("there is no job \"" + id + "\": see tcl:jobs", failure("tcl:kill " + id));
    }
  }

  @Test
  public void killEndsALoopingServiceAndCleansUpInReverse() throws Exception {
    start(
        "loop",
        """
        osgi::onstop {puts "clean first"}
        osgi::onstop {error "clean second"}
        proc spin {} {while 1 {catch {after 1}}}
        after 0 spin
        """,
        "");
    await("it is in its handler", () -> jobs().endsWith(" spin"));
    session.execute("tcl:kill loop");
    awaitLog("loop: stopped");
    assertTrue(logged("clean ").get(0).startsWith("ERROR loop: a clean-up failed: clean second"));
    assertEquals("INFO loop: clean first", logged("clean ").get(1));
    assertFalse(jobs().contains("loop"));
  }

  @Test
  public void shellIsInsideTheLiveServiceWhetherIdleBusyOrWaiting() throws Exception {
    session.put(
        "typed",
        "incr n\nproc p {} {\n puts inside\n}\np\nerror oops\ngogo eval {echo hi}\nexit\nnever");
    for (String rest : List.of("", BUSY, "after 0 {vwait forever}")) {
      start("live", "set n 41\n" + rest, "");
      console.reset();
      session.execute("echo $typed | tcl:shell live");
      assertEquals(rest, "42\ninside\noops\nhi\n", console.toString(UTF_8));
      assertTrue(jobs(), jobs().contains(" live running "));
    }
    assertEquals("there is no service \"none\": see tcl:jobs", failure("tcl:shell none"));
  }

  @Test
  public void profilePrintsATableOrWritesAFile() throws Exception {
    start("busy", BUSY, "");
    await(
        "the table has the procedure and its line",
        () ->
            session
                .execute("tcl:profile --seconds 0.2 busy")
                .toString()
                .contains("%  busy.tcl:1  heavy"));
    Path file = temporary.getRoot().toPath().resolve("stacks.txt");
    await(
        "the file has the stack",
        () -> {
          session.execute("tcl:profile busy --seconds 0.2 --output " + file);
          return Files.readAllLines(file).stream()
              .anyMatch(line -> line.matches("work;heavy \\d+"));
        });
    assertTrue(failure("tcl:profile --seconds soon busy").startsWith("expected a number"));
    assertTrue(
        failure("tcl:profile --seconds 0 --output " + file + "/x busy")
            .startsWith("couldn't write"));
  }

  private Object start(String name, String script, String arguments) throws Exception {
    Path file = Files.writeString(temporary.getRoot().toPath().resolve(name + ".tcl"), script);
    return session.execute("tcl:start " + file + arguments);
  }
}
