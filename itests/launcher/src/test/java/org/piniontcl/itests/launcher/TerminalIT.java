package org.piniontcl.itests.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Types at the prompts, on the terminal that util-linux's {@code script} makes. */
class TerminalIT {
  private static final String CONTROL_C = "\003";
  private static final String CONTROL_D = "\004";
  private static final String UP = "\033OA";

  /** JLine turns bracketed paste on when it is ready for a line. */
  private static final String EDITING = "\033[?2004h";

  private static final int LIMIT_SECONDS = 60;

  @TempDir private Path folder;
  private Process process;
  private int seen;

  @AfterEach
  void stop() {
    if (process != null) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
  }

  @Test
  void promptEditsCompletesAndSurvivesControlC() throws Exception {
    start("exec pinion");
    converse();
    type(CONTROL_D);
    assertEnds();
    assertTrue(Files.readString(folder.resolve(".pinion_history")).contains("proc twice"));
  }

  @Test
  void shellInGogoDoesTheSameAndSharesItsInterpreter() throws Exception {
    start("exec pinion --gogo");
    type("tcl:shell\r");
    converse();
    type("gogo eval {tcl:eval \"puts -nonewline in; puts side; vwait ever\"}\r");
    await("inside");
    send(CONTROL_C);
    type("twice 11\r");
    await("22");
    type(CONTROL_D);
    type("tcl:eval 'while 1 {puts [twice 333]}'\r");
    await("666");
    send(CONTROL_C);
    type("tcl:eval 'puts [twice $apple]'\r");
    await("2468");
    type(CONTROL_D);
    assertEnds();
  }

  @Test
  void shellInAServiceCompletesItsNames() throws Exception {
    Files.writeString(folder.resolve("live.tcl"), "set apple 1234; proc twice n {expr {2 * $n}}");
    start("exec pinion --gogo");
    type("tcl:start live.tcl; tcl:shell live\r");
    type("twi\t$app\t\r");
    await("2468");
    type(CONTROL_D);
    type(CONTROL_D);
    assertEnds();
  }

  @Test
  void scriptOnATerminalDoesNotSeeTheEditor() throws Exception {
    Files.writeString(folder.resolve("s.tcl"), "");
    start("JAVA_OPTS='-Xlog:class+load:classes -XshowSettings:properties' exec pinion s.tcl");
    assertEnds();
    assertTrue(shown().contains("pinion-launcher.jar"));
    assertFalse(shown().contains("jline"));
    assertFalse(Files.readString(folder.resolve("classes")).contains("org.jline"));
  }

  private void converse() throws Exception {
    type("set apple 1234; array set fruit {pear 4321}\r");
    type("proc twice {n} {\rexpr {2 * $n}\r}\r");
    type("twi\t$app\t\r");
    await("2468");
    type("list $apple");
    await("\033[36m");
    send(CONTROL_C);
    type("twice $apple\r");
    await("2468");
    type(UP + "\r");
    await("2468");
    type("strin\trev\t$fruit(p\t\r");
    await("1234\r\n");
    type("package vsat\t2 1-; string is doub\t1; namespace eval a {proc b {} {twice 44}}\r");
    type("a::\t\r");
    await("88");
    type("puts [twice 21]; while 1 {catch {while 1 {}}}\r");
    await("42");
    send(CONTROL_C);
    await("interrupted");
    type("puts [twice 22]; gets stdin\r");
    await("44");
    Thread.sleep(300);
    send(CONTROL_C);
    await("interrupted");
    type("twice $apple\r");
    await("2468");
  }

  private void start(String command) throws Exception {
    // A build that runs in the background would hand down an ignored Ctrl-C.
    String script = "env --default-signal=INT script";
    assumeTrue(Run.of(folder, script + " --version").out().contains("util-linux"));
    ProcessBuilder builder =
        new ProcessBuilder(
                "sh",
                "-c",
                "exec " + script + " -qfec \"$0\" /dev/null",
                "stty cols 120 rows 40; " + command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("shown").toFile());
    builder.environment().put("PATH", Run.BIN + ":" + System.getenv("PATH"));
    builder.environment().put("HOME", folder.toString());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    builder.environment().put("SHELL", "/bin/sh");
    builder.environment().put("TERM", "xterm");
    process = builder.start();
  }

  private void type(String keys) throws Exception {
    await(EDITING);
    send(keys);
  }

  private void send(String keys) throws IOException {
    process.getOutputStream().write(keys.getBytes(UTF_8));
    process.getOutputStream().flush();
  }

  private void await(String text) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(LIMIT_SECONDS);
    int found;
    while ((found = shown().indexOf(text, seen)) < 0) {
      assertTrue(System.nanoTime() < deadline, "no " + text + " in " + shown().substring(seen));
      Thread.sleep(20);
    }
    seen = found + text.length();
  }

  private void assertEnds() throws Exception {
    assertTrue(process.waitFor(LIMIT_SECONDS, TimeUnit.SECONDS));
    assertEquals(0, process.exitValue());
  }

  private String shown() throws IOException {
    return new String(Files.readAllBytes(folder.resolve("shown")), UTF_8);
  }
}
