package org.piniontcl.itests.osgi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.File;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceRegistration;
import org.piniontcl.api.Extension;
import org.piniontcl.api.Interp;
import org.piniontcl.api.InterpFactory;

public class ScriptServicesIT extends InOperatedFelix {
  private static final int REPLACEMENTS = 200;
  private static final String SERVER =
      """
      proc answer {client args} {puts $client %s; close $client}
      socket -server answer -myaddr 127.0.0.1 %d
      """;

  @Test
  public void deployedScriptServesUntilItsFileIsDeleted() throws Exception {
    int port = freePort();
    Path file = save("echo.tcl", SERVER.formatted("one", port) + "osgi::onstop {puts bye}");
    awaitLog("INFO echo: started");
    assertEquals("one\r\n", ask(port, ""));
    assertTrue(jobs(), jobs().contains(" echo running (deployed) "));

    save("echo.tcl", SERVER.formatted("second", port));
    awaitLog("echo: started", 2);
    assertEquals("second\r\n", ask(port, ""));
    assertEquals(List.of("INFO echo: bye"), logged("bye"));

    Files.delete(file);
    awaitLog("echo: stopped", 2);
    assertThrows(ConnectException.class, () -> ask(port, ""));
  }

  @Test
  public void fileThatIsHalfWrittenLeavesTheServiceAsItIs() throws Exception {
    save("count.tcl", "set n 0; gogo publish demo:count incr ::n");
    awaitLog("count: started");
    assertEquals("1", session.execute("demo:count"));
    save("count.tcl", "");
    awaitLog("count.tcl is empty");
    save("count.tcl", "set n 0\n\nproc count {} {\n  incr");
    assertTrue(awaitLog("count.tcl line 3: missing close-brace").startsWith("ERROR"));
    assertEquals("2", session.execute("demo:count"));
  }

  @Test
  public void outputAndErrorsAreLoggedUnderItsName() throws Exception {
    save(
        "talk.tcl",
        """
        puts "out {}"; tclLog noted; osgi::log ERROR grave
        after 0 {error oops}
        after 1 {puts -nonewline last; exit 4}
        """);
    awaitLog("ERROR talk: exited with status 4");
    for (String entry :
        List.of("INFO talk: out {}", "WARN talk: noted", "ERROR talk: grave", "INFO talk: last")) {
      assertEquals(List.of(entry), logged(entry));
    }
    assertTrue(jobs(), jobs().contains(" talk failed "));
    save("late.tcl", "after 0 {error oops}");
    assertTrue(awaitLog("ERROR late: oops").contains("(\"after\" script)"));
    assertTrue(
        failure("tcl:eval 'package require osgi; osgi::log loud x'").startsWith("bad level"));
  }

  @Test
  public void linesOfSeveralThreadsAreEachLoggedOnce() throws Exception {
    save(
        "chorus.tcl",
        """
        package require Thread
        set singers [lmap voice {a b c} {
            thread::create -joinable [list foreach n [lseq 1000] "puts sung-$voice\\$n"]
        }]
        foreach singer $singers {thread::join $singer}
        """);
    awaitLog("chorus: started");
    assertEquals(3000, Set.copyOf(logged("sung-")).size());
    assertEquals(3000, logged("sung-").size());
    assertEquals(List.of(), logged("\nsung-"));
  }

  @Test
  public void cleanUpThatNeverEndsIsCancelledThoughNobodyStopsTheService() throws Exception {
    save("failing.tcl", "osgi::onstop {puts tidy}; osgi::onstop {after 99999}; error oops");
    save("leaving.tcl", "osgi::onstop {after 99999}; after 0 exit 3");
    awaitLog("ERROR failing: failed: oops");
    awaitLog("ERROR leaving: exited with status 3");
    assertEquals(2, logged("a clean-up failed: it took too long").size());
    assertEquals(List.of("INFO failing: tidy"), logged("tidy"));
  }

  @Test
  public void scriptWaitsForTheBundleAndTheModuleThatItNeeds() throws Exception {
    save("early.tcl", "package require shout; puts [shout [greet]]");
    awaitLog("WARN early: waiting for a bundle or a service: can't find package shout");
    assertTrue(jobs(), jobs().contains(" early waiting "));
    save("shout-1.0.tm", "proc shout text {string toupper $text}");
    awaitLog("invalid command name \"greet\"");
    startGreeter("hello", 0);
    awaitLog("early: HELLO");
  }

  @Test
  public void moduleIsAPackageForAsLongAsItsFileIsThere() throws Exception {
    Path file = save("units-1.2.tm", "proc dozen {} {return 12}");
    await("it is offered", () -> "1.2".equals(tcl("package versions units")));
    assertEquals("1.2 12", tcl("list [package require units] [dozen]"));
    save("units-1.2.tm", "proc dozen {} {return");
    awaitLog("units-1.2.tm line 1: missing close-brace");
    try (Interp fresh = service(InterpFactory.class).create()) {
      assertEquals("12", eval(fresh, "package require units; dozen"));
    }
    save("units-1.2.tm", "proc dozen {} {return thirteen}");
    await("it is loaded again", () -> "thirteen".equals(tcl("dozen")));
    Files.delete(file);
    await("it has gone", () -> tcl("info commands dozen") == null);
    save("units.tm", "proc dozen {} {}");
    awaitLog("units.tm was not deployed: a module's name has the form NAME-VERSION.tm");
  }

  @Test
  public void serviceFollowsAConfigurationAndHearsEvents() throws Exception {
    save(
        "ears.tcl",
        """
        osgi::follow demo.ears {apply {settings {puts "settings <$settings>"}}}
        osgi::subscribe demo/* (size>=2) {apply {{topic facts} {puts "$topic $facts"}}}
        osgi::watch greeter.* {apply {{event bundle} {puts "$event [dict get $bundle name]"}}}
        osgi::track org.piniontcl.api.Command {apply {{event service facts} {
            puts "$event [dict get $facts tcl.command]"
        }}}
        osgi::register org.piniontcl.api.Command {string cat heard} {tcl.command listen}
        """);
    awaitLog("ears: started");
    awaitLog("ears: settings <>");
    configure("demo.ears", "volume 11");
    awaitLog("ears: settings <volume 11>");
    assertEquals("volume 11", tcl("package require osgi; osgi::config demo.ears"));

    tcl("osgi::post demo/small {size 1}; osgi::post other {size 3}; osgi::post demo/big {size 2}");
    awaitLog("ears: demo/big size 2");
    assertEquals(1, logged(" size ").size());
    assertTrue(failure("tcl:eval 'osgi::subscribe a//b list'").startsWith("bad topic"));

    startGreeter("hello", 0).stop();
    awaitLog("ears: added greet");
    awaitLog("ears: stopped greeter.hello");
    assertEquals("heard", tcl("listen"));
  }

  @Test
  public void timeLimitIsForEachHandler() throws Exception {
    configure("org.piniontcl", "limit.time 1000 startup.script {set limited 1}");
    try {
      await(
          "it applies",
          () -> "1".equals(session.execute("tcl:reset; tcl:eval 'info exists limited'")));
      save("slow.tcl", "after 0 {while 1 {}}; after 1200 {puts alive}\nvwait forever\n");
      awaitLog("ERROR slow: time limit exceeded");
      awaitLog("slow: alive");
      assertEquals(1, logged("slow: started").size());
    } finally {
      configure("org.piniontcl", "");
    }
  }

  @Test
  public void deployedScriptsComeBackWithPinion() throws Exception {
    save("kept.tcl", "gogo publish demo:kept string cat still");
    awaitLog("kept: started");
    int starts = 1;
    for (String name : List.of("gogo", "osgi", "commands.io")) {
      bundle("org.piniontcl." + name).stop();
      if (name.equals("commands.io")) {
        awaitLog("kept: waiting");
      }
      bundle("org.piniontcl." + name).start();
      awaitLog("kept: started", ++starts);
      assertEquals("still", session.execute("demo:kept"));
    }
  }

  @Test
  public void replacementsLeaveNoThreadSocketOrInterpreter() throws Exception {
    List<WeakReference<Interp>> made = new CopyOnWriteArrayList<>();
    ServiceRegistration<Extension> spy =
        context.registerService(
            Extension.class, installer -> made.add(new WeakReference<>(installer.interp())), null);
    made.clear();
    int port = freePort();
    Path file = temporary.getRoot().toPath().resolve("often.tcl");
    String rest =
        "after 9999 list; gogo publish demo:often list; osgi::follow x list; osgi::watch list";
    long descriptors = openDescriptors();
    for (int i = 0; i < REPLACEMENTS; i++) {
      Files.writeString(file, SERVER.formatted(i, port) + rest);
      session.execute("tcl:start " + file);
      assertEquals(i + "\r\n", ask(port, ""));
    }
    session.execute("tcl:kill often");
    spy.unregister();

    assertEquals(REPLACEMENTS, made.size());
    assertTrue(openDescriptors() < descriptors + 20);
    assertThrows(ConnectException.class, () -> ask(port, ""));
    await(
        "the threads have ended",
        () ->
            Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().matches("pinion-(service-.*|io)")));
    // Gogo keeps the session's last job.
    session.execute("echo");
    await(
        "the interpreters are collected",
        () -> {
          System.gc();
          return made.stream().allMatch(interp -> interp.refersTo(null));
        });
  }

  @Test
  public void healthExampleReportsTheBundles() throws Exception {
    configure("health", "port 0");
    Files.copy(Path.of(System.getProperty("example.service")), deploy.resolve("health.tcl"));
    int port = Integer.parseInt(awaitLog("health: listening").replaceAll(".* ", ""));
    Bundle greeter = startGreeter("hello", 0);
    String request = "GET /health HTTP/1.1\r\nHost: localhost\r\n\r\n";
    String state = "\"name\":\"greeter.hello\",\"version\":\"0.0.0\",\"state\":\"%s\"}";
    try (Socket unused = new Socket(InetAddress.getByName("127.0.0.1"), port)) {
      String up = ask(port, request);
      assertTrue(
          up, up.startsWith("HTTP/1.1 200 OK\r\n") && up.contains(state.formatted("active")));
      assertTrue(up, up.contains("\r\n\r\n{\"status\":\"up\",\"bundles\":[{\"id\":0,"));
    }
    greeter.stop();
    awaitLog("WARN health: bundle greeter.hello has stopped");
    String down = ask(port, request);
    assertTrue(down, down.startsWith("HTTP/1.1 503") && down.contains(state.formatted("resolved")));
    assertTrue(ask(port, "nonsense\r\n\r\n").startsWith("HTTP/1.1 404"));
    session.put("typed", "health::quote a\\\"\\\\\\n");
    session.execute("echo $typed | tcl:shell health");
    assertEquals("\"a\\u0022\\u005c\\u000a\"\n", console.toString(UTF_8));
    assertEquals(List.of(), logged("ERROR health"));
  }

  private static long openDescriptors() {
    String[] open = new File("/proc/self/fd").list();
    return open == null ? 0 : open.length;
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      return socket.getLocalPort();
    }
  }

  private static String ask(int port, String request) throws IOException {
    try (Socket socket = new Socket(InetAddress.getByName("127.0.0.1"), port)) {
      socket.setSoTimeout(60_000);
      socket.getOutputStream().write(request.getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }
}
