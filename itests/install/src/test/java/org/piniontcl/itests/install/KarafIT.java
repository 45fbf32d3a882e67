package org.piniontcl.itests.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;

/** One Karaf with the .kar serves all these tests, so those that take it apart come last. */
@EnabledForJreRange(max = JRE.JAVA_21, disabledReason = "Karaf 4.4 needs an older Java")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class KarafIT {
  private static final String PAGE = "karaf.md";

  private Karaf karaf;
  private Console console;

  @BeforeAll
  void installKar(@TempDir Path folder) throws Exception {
    karaf = Karaf.unpack(folder);
    console = karaf.start("admin,manager,viewer");
    List<Transcript> steps = Transcript.under(PAGE, "Installing");
    try (Console sh = new Console(folder, Map.of("karaf", karaf.home().toString()), "sh")) {
      steps.get(0).runIn(sh);
    }
    steps.get(1).typeIn(console);
  }

  @AfterAll
  void stop() throws Exception {
    if (console != null) {
      console.close();
    }
  }

  @Test
  void featureStartsEveryBundleButTheLauncherAndThePackages() throws Exception {
    for (Path bundle : Build.bundles()) {
      String name = "org.piniontcl." + bundle.getFileName().toString().replace('-', '.');
      if (!bundle.endsWith("launcher") && !name.startsWith("org.piniontcl.package.")) {
        console.await("bundle:status " + name, "Active"::equals);
      }
    }
  }

  @Test
  void karafOpensNoNetworkSocket() throws IOException {
    Path process = Path.of("/proc/" + console.javaPid());
    assumeTrue(Files.isDirectory(process));
    List<String> open = new ArrayList<>();
    for (Path descriptor : Build.list(process.resolve("fd"))) {
      try {
        open.add(Files.readSymbolicLink(descriptor).toString());
      } catch (NoSuchFileException e) {
        // It was closed meanwhile.
      }
    }
    for (String table : List.of("tcp", "tcp6", "udp", "udp6")) {
      Path sockets = process.resolve("net").resolve(table);
      for (String line : Files.exists(sockets) ? Files.readAllLines(sockets) : List.<String>of()) {
        assertFalse(open.contains("socket:[" + line.strip().split(" +")[9] + "]"), line);
      }
    }
  }

  @Test
  void scriptsUsePipesFilesAndPackages() throws Exception {
    assertEquals("FIG", console.type("echo fig | tcl:eval 'string toupper [gets stdin]'"));
    assertEquals("1", eval("file isdirectory etc"));
    assertEquals("hi", eval("package require msgcat; msgcat::mc hi"));
    assertEquals("007 1.10", console.type("tcl:eval list 007 1.10"));
    assertEquals(
        "499999500000", eval("set s 0; for {set i 0} {$i < 1000000} {incr i} {incr s $i}; set s"));
  }

  @Test
  void manualsConfigurationLimitsTimeAndDefinesAProcedure() throws Exception {
    Transcript.under(PAGE, "Limits and a start-up script").get(0).typeIn(console);
    awaitInNewInterpreter("double 21", "42");
    assertFails("time limit exceeded", "set kept 1; catch {interp create c; c eval while 1 {{}}}");
    assertEquals("1", eval("set kept"));
  }

  @Test
  void timeLimitEndsAWaitAndCanBeLifted() throws Exception {
    configure("limit.time = 500");
    assertFails("time limit exceeded", "vwait forever");
    configure("limit.time = 0");
    assertEquals("done", eval("after 700; string cat done"));
  }

  @Test
  void commandLimitIsForEachEvaluation() throws Exception {
    configure("limit.commands = 1000");
    for (int round = 0; round < 3; round++) {
      assertEquals("400", eval("for {set i 0} {$i < 400} {incr i} {}; set i"));
    }
    assertFails("command count limit exceeded", "while 1 {catch {incr i}}");
    assertEquals("1", eval("expr {$i > 400}"));
  }

  @Test
  void changeOfLimitReachesAnOpenInterpreter() throws Exception {
    configure("");
    eval("set kept 1");
    Files.writeString(karaf.etc("org.piniontcl.cfg"), "limit.commands = 100\n");
    console.await(
        "tcl:eval 'for {set i 0} {$i < 400} {incr i} {}'", out -> out.contains("limit exceeded"));
    assertEquals("1", eval("set kept"));
  }

  @Test
  void startUpFileAndRecursionLimitApplyToNewInterpreters() throws Exception {
    Files.writeString(karaf.etc("pinion.tcl"), "set from [file tail [info script]]");
    configure("limit.recursion = 50\nstartup.file = ${karaf.etc}/pinion.tcl");
    assertEquals("pinion.tcl 50", eval("list $from [interp recursionlimit {}]"));
  }

  @Test
  void badConfigurationIsLoggedAndLeavesTclWorking() throws Exception {
    Files.writeString(
        karaf.etc("org.piniontcl.cfg"), "limit.time = 5s\nstartup.script = set a 1; error oops\n");
    awaitInNewInterpreter(
        "set a", "the start-up script failed: oops\n    while executing\n\"error oops\"\n1");
    console.await(
        "log:display",
        log -> log.contains("start-up script failed: oops") && log.contains("but got \"5s\""));
  }

  @Test
  @Order(Order.DEFAULT + 1)
  void smallRuntimeStartsAndReachesNothingOutside() throws Exception {
    configure("");
    Transcript.under(PAGE, "Features").get(0).typeIn(console);
    console.type("bundle:restart org.piniontcl.osgi");
    console.await("tcl:eval 'clock format 0 -gmt 1 -format %Y'", "1970"::equals);
    for (String command : List.of("open", "exec", "socket", "source", "file", "glob", "cd")) {
      assertFails("invalid command name \"" + command + "\"", command + " x");
    }
    assertFails("can't find package java", "package require java");
  }

  @Test
  @Order(Order.DEFAULT + 2)
  void viewerIsRefusedUntilTheAclAllows() throws Exception {
    console.close();
    console = karaf.start("viewer");
    console.await("bundle:status org.piniontcl.gogo", "Active"::equals);
    assertAllAreRefused();

    // The commands might only have been late, so see them come and go with the ACL.
    Path acl = karaf.etc("org.apache.karaf.command.acl.tcl.cfg");
    String shipped = Files.readString(acl);
    Files.writeString(acl, "* = viewer\n");
    console.await("tcl:eval 'expr {6*7}'", "42"::equals);
    Files.writeString(acl, shipped);
    console.await("tcl:eval 'expr {6*7}'", printed -> printed.contains("Command not found"));
    assertAllAreRefused();
  }

  private void assertAllAreRefused() throws Exception {
    for (String command :
        List.of("eval", "run", "shell", "commands", "reset", "start", "jobs", "kill", "profile")) {
      String printed = console.type("tcl:" + command + " 'expr {6*7}'");
      assertTrue(printed.contains("Command not found"), printed);
    }
  }

  /** Gives the session a new interpreter, once that has these settings. */
  private void configure(String settings) throws Exception {
    String mark = "mark" + System.nanoTime();
    Files.writeString(
        karaf.etc("org.piniontcl.cfg"), settings + "\nstartup.script = set mark " + mark + "\n");
    awaitInNewInterpreter("set mark", mark);
  }

  private void awaitInNewInterpreter(String script, String result) throws Exception {
    console.await("tcl:eval exit; tcl:eval '" + script + "'", result::equals);
  }

  private String eval(String script) throws Exception {
    return console.type("tcl:eval '" + script + "'");
  }

  private void assertFails(String message, String script) throws Exception {
    String printed = eval(script);
    assertTrue(printed.contains(message), printed);
  }
}
