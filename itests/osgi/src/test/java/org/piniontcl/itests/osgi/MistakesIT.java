package org.piniontcl.itests.osgi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;

import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.apache.felix.service.command.CommandSession;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.piniontcl.api.Command;
import org.piniontcl.api.Extension;
import org.piniontcl.api.Interp;
import org.piniontcl.api.InterpFactory;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/** What goes wrong where no script is watching must be told, and only once. */
public class MistakesIT extends InOperatedFelix {
  @Test
  public void callbackInAnIdleSessionLogsItsOutputAndItsError() throws Exception {
    tcl(
        """
        package require osgi
        osgi::track org.piniontcl.api.Command {apply {args {puts tracked; error tracker}}}
        set context [[osgi::bundle 0] getBundleContext]
        $context addBundleListener {apply {event {error listener}}}
        """);
    startGreeter("hello", 0);
    awaitLog("INFO shell: tracked");
    awaitLog("ERROR shell: a callback failed: tracker");
    awaitLog("ERROR shell: a callback failed: listener");
  }

  @Test
  public void whatAScriptLeftWithTheFrameworkGoesWithItsInterpreter() throws Exception {
    Interp interp = service(InterpFactory.class).create();
    interp.eval(
        """
        package require osgi
        set context [[osgi::bundle 0] getBundleContext]
        $context addBundleListener list
        $context addServiceListener list (objectClass=*)
        $context addFrameworkListener list
        $context {registerService String Object java.util.Dictionary} java.lang.Runnable \\
            [java::implement Runnable list] {left behind}
        """);
    assertNotNull(context.getServiceReferences("java.lang.Runnable", "(left=behind)"));
    interp.close();
    assertNull(context.getServiceReferences("java.lang.Runnable", "(left=behind)"));
    WeakReference<Interp> closed = new WeakReference<>(interp);
    interp = null;
    startGreeter("hello", 0);
    drainLog();
    assertEquals(List.of(), logged("ERROR"));
    await(
        "it is collected",
        () -> {
          System.gc();
          return closed.refersTo(null);
        });
  }

  @Test
  public void commandServiceWithNoNameIsLogged() throws Exception {
    context.registerService(Command.class, (interp, words) -> Value.empty(), null).unregister();
    assertTrue(awaitLog("has a Command service with no property tcl.command").startsWith("WARN"));
  }

  @Test
  public void badExtensionIsLoggedOnce() throws Exception {
    Extension bad =
        installer -> {
          throw new TclException("not today");
        };
    ServiceRegistration<Extension> registration =
        context.registerService(Extension.class, bad, null);
    for (int i = 0; i < 3; i++) {
      service(InterpFactory.class).create().close();
    }
    drainLog();
    registration.unregister();
    assertEquals(1, logged("could not be installed: not today").size());
  }

  @Test
  public void userIsToldOnceThatTheStartUpFileFailed() throws Exception {
    Path file =
        Files.writeString(temporary.getRoot().toPath().resolve("up.tcl"), "set a 1; error oops");
    configure("org.piniontcl", "startup.file {" + file + "}");
    try {
      await("it applies", () -> "1".equals(session.execute("tcl:reset; tcl:eval 'info exists a'")));
      assertTrue(console.toString(UTF_8).startsWith("the start-up script failed: oops"));
      console.reset();
      tcl("list");
      assertEquals("", console.toString(UTF_8));
    } finally {
      configure("org.piniontcl", "");
      await(
          "it is lifted", () -> "0".equals(session.execute("tcl:reset; tcl:eval 'info exists a'")));
    }
  }

  @Test
  public void slowStartUpScriptHoldsUpOnlyItsOwnSession() throws Exception {
    Path gate = temporary.getRoot().toPath().resolve("gate");
    String script = "set a 1; while {[file exists {%1$s}]} {writeFile {%1$s-reached} {}; after 10}";
    configure("org.piniontcl", "startup.script {" + script.formatted(gate) + "}");
    try (CommandSession slow = newSession()) {
      await("it applies", () -> "1".equals(session.execute("tcl:reset; tcl:eval 'info exists a'")));
      Files.createFile(gate);
      FutureTask<Object> held = inBackground(() -> slow.execute("tcl:eval 'incr a'"));
      await("it is in the script", () -> Files.exists(Path.of(gate + "-reached")));
      FutureTask<Object> other = inBackground(() -> session.execute("tcl:jobs; tcl:eval 'set a'"));
      assertEquals("1", other.get(1, TimeUnit.MINUTES));
      Files.delete(gate);
      assertEquals("2", held.get(1, TimeUnit.MINUTES));
    } finally {
      Files.deleteIfExists(gate);
      configure("org.piniontcl", "");
      await(
          "it is lifted", () -> "0".equals(session.execute("tcl:reset; tcl:eval 'info exists a'")));
    }
  }

  @Test
  public void missingCommandSetIsNamed() throws Exception {
    Bundle clock = bundle("org.piniontcl.commands.clock");
    String location = clock.getLocation();
    bundle("org.piniontcl.osgi").stop();
    clock.uninstall();
    try {
      bundle("org.piniontcl.osgi").start();
      awaitLog("until these bundles are installed and started: org.piniontcl.commands.clock");
    } finally {
      context.installBundle(location).start();
    }
    assertEquals("1970", tcl("clock format 0 -gmt 1 -format %Y"));
  }

  @Test
  public void lazyScriptBundleOffersItsPackages() throws Exception {
    Jar jar =
        new Jar("org.example.lazy")
            .header(Constants.BUNDLE_ACTIVATIONPOLICY, Constants.ACTIVATION_LAZY)
            .header("Tcl-Library", "/tcl")
            .file("tcl/lazy-1.0.tm", "proc yawn {} {return awake}");
    Bundle lazy = context.installBundle("lazy", jar.open());
    lazy.start(Bundle.START_ACTIVATION_POLICY);
    assertEquals(Bundle.STARTING, lazy.getState());
    assertEquals("awake", tcl("package require lazy; yawn"));
    lazy.uninstall();
    assertNull(tcl("info commands yawn"));
  }

  @Test
  public void serviceKeepsItsPlaceWhenItsNamesChange() throws Exception {
    ServiceRegistration<Command> first = offer("first");
    ServiceRegistration<Command> second = offer("second");
    assertEquals("first", tcl("who"));
    first.setProperties(FrameworkUtil.asDictionary(Map.of(Command.NAME, List.of("who", "also"))));
    assertEquals("first first", tcl("list [who] [also]"));
    first.setProperties(FrameworkUtil.asDictionary(Map.of(Command.NAME, "also")));
    assertEquals("second", tcl("who"));
    first.setProperties(FrameworkUtil.asDictionary(Map.of(Command.NAME, "who")));
    assertEquals("first {}", tcl("list [who] [info commands also]"));
    first.unregister();
    second.unregister();
  }

  @Test
  public void dictServesAsADictionary() throws Exception {
    configure("demo.dict", "a 1 b {two words}");
    assertEquals("a 1 b {two words}", tcl("package require osgi; osgi::config demo.dict"));
    assertEquals(
        "1", tcl("[java::new {java.util.Properties java.util.Properties} {a 1}] getProperty a"));
    assertTrue(
        failure("tcl:eval 'java::cast java.util.Dictionary [list a [java::null]]'")
            .startsWith("a Dictionary cannot hold null"));
  }

  private static FutureTask<Object> inBackground(Callable<Object> work) {
    FutureTask<Object> task = new FutureTask<>(work);
    new Thread(task).start();
    return task;
  }

  private ServiceRegistration<Command> offer(String answer) {
    return context.registerService(
        Command.class,
        (interp, words) -> Value.of(answer),
        FrameworkUtil.asDictionary(Map.of(Command.NAME, "who")));
  }
}
