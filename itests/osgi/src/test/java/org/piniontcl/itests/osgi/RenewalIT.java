package org.piniontcl.itests.osgi;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;
import org.piniontcl.api.Interp;
import org.piniontcl.api.InterpFactory;
import org.piniontcl.api.Value;

/** Pinion's own bundles are updated and refreshed while it is in use. */
public class RenewalIT extends InFelix {
  private static final String STATE =
      """
      set words {b a}; set table(k) v
      proc work {} {
        foreach i [lseq 5000] {regexp {(.) (.)} $::words all first}
        list [lsort $::words] $first $::table(k) [file tail a/b] [clock format 0 -gmt 1 -format %Y]
      }""";
  private static final String RESULT = "{a b} b v b 1970";

  @Test
  public void sessionKeepsItsStateWhenACommandSetIsUpdated() throws Exception {
    try (CommandSession session = newSession()) {
      session.execute("tcl:eval '" + STATE + "'");
      for (String set : List.of("core", "data", "oo", "io", "clock", "java")) {
        assertEquals(RESULT, session.execute("tcl:eval work"));
        Bundle bundle = bundle("org.piniontcl.commands." + set);
        WeakReference<ClassLoader> old =
            new WeakReference<>(bundle.adapt(BundleWiring.class).getClassLoader());
        bundle.update();
        if (set.equals("oo")) {
          // Itcl imports the model of TclOO, and a framework keeps the old one until a refresh.
          refresh(bundle);
        }
        assertEquals(set, RESULT, session.execute("tcl:eval work"));
        await(
            "the old classes of " + set + " are collected",
            () -> {
              System.gc();
              return old.refersTo(null);
            });
      }
    }
  }

  @Test
  public void safeInterpreterStaysSafeWhenACommandSetIsUpdated() throws Exception {
    try (Interp interp = service(InterpFactory.class).create()) {
      String commands = "box eval {list [lsort [info commands]] [lsort [interp hidden]]}";
      String before = eval(interp, "interp create -safe box; " + commands);
      bundle("org.piniontcl.commands.io").update();
      assertEquals(before, eval(interp, commands));
      for (String name : List.of("java", "osgi")) {
        assertEquals(
            "can't find package " + name, error(interp, "box eval {package require " + name + "}"));
      }
    }
  }

  @Test
  public void refreshingTheEngineEndsItsScriptsWithAClearError() throws Exception {
    Interp busy = service(InterpFactory.class).create();
    Interp idle = service(InterpFactory.class).create();
    CompletableFuture<Void> started = new CompletableFuture<>();
    busy.createCommand("started", (in, words) -> Value.of(started.complete(null)));
    CompletableFuture<String> ending =
        CompletableFuture.supplyAsync(() -> error(busy, "started; while 1 {catch {while 1 {}}}"));
    started.get(60, TimeUnit.SECONDS);
    try (CommandSession session = newSession()) {
      session.execute("tcl:eval 'set x 1'");
      refresh(bundle("org.piniontcl.engine"));
      String message = ending.get(60, TimeUnit.SECONDS);
      assertTrue(message, message.matches(".*(interpreter was closed|deleted interpreter)"));
      assertEquals("attempt to call eval in deleted interpreter", error(idle, "list"));
      await("tcl:eval is back", () -> session.get("tcl:eval") != null);
      assertEquals("42", session.execute("tcl:eval 'expr {6 * 7}'"));
    }
  }

  private CommandSession newSession() {
    OutputStream nowhere = OutputStream.nullOutputStream();
    return service(CommandProcessor.class)
        .createSession(InputStream.nullInputStream(), nowhere, nowhere);
  }

  private void refresh(Bundle bundle) throws InterruptedException {
    CountDownLatch refreshed = new CountDownLatch(1);
    context
        .getBundle(0)
        .adapt(FrameworkWiring.class)
        .refreshBundles(List.of(bundle), event -> refreshed.countDown());
    assertTrue(refreshed.await(60, TimeUnit.SECONDS));
  }
}
