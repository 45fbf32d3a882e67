package org.piniontcl.itests.osgi;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.piniontcl.api.Interp;
import org.piniontcl.api.InterpFactory;
import org.piniontcl.api.Value;

public class UpdateGraceIT extends InOperatedFelix {
  private static final int UPDATES = 100;

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private Interp interp;

  @Before
  public void open() throws Exception {
    setGrace(600_000);
    interp = service(InterpFactory.class).create();
  }

  @After
  public void close() {
    interp.close();
    threads.shutdown();
  }

  @Test(timeout = 60_000)
  public void loopCallsThroughEveryUpdate() throws Exception {
    Bundle greeter = startGreeter("edition0", 0);
    AtomicReference<String> heard = new AtomicReference<>();
    interp.createCommand(
        "note",
        (in, words) -> {
          heard.set(words.get(1).toString());
          return words.get(1);
        });
    String loop = "proc loop {} {while {[note [greet]] ne {edition" + UPDATES + "}} {}}; loop";
    Future<Value> caller = threads.submit(() -> interp.eval(loop));
    for (int i = 1; i <= UPDATES; i++) {
      greeter.update(Greeter.jar("edition" + i, 0));
      while (!("edition" + i).equals(heard.get()) && !caller.isDone()) {
        Thread.sleep(1);
      }
    }
    caller.get();
    assertEquals("edition" + UPDATES, heard.get());
  }

  @Test(timeout = 60_000)
  public void waitCanBeCancelledAndIsOnlyForWhatHasLeft() throws Exception {
    Bundle greeter = startGreeter("hello", 0);
    greeter.stop();
    assertEquals("invalid command name \"never\"", error(interp, "never"));

    Future<String> cancelled = threads.submit(() -> error(interp, "catch greet"));
    assertThrows(TimeoutException.class, () -> cancelled.get(100, TimeUnit.MILLISECONDS));
    await(
        "it is cancelled",
        () -> {
          interp.cancel();
          return cancelled.isDone();
        });
    assertEquals("eval unwound", cancelled.get());

    try (Interp newcomer = service(InterpFactory.class).create()) {
      Future<String> waiting = threads.submit(() -> eval(newcomer, "namespace eval a greet"));
      assertThrows(TimeoutException.class, () -> waiting.get(100, TimeUnit.MILLISECONDS));
      greeter.start();
      assertEquals("hello", waiting.get());
    }
  }

  @Test(timeout = 60_000)
  public void commandThatStaysAwayIsAnErrorInTheEnd() throws Exception {
    setGrace(100);
    startGreeter("hello", 0).stop();
    assertEquals("invalid command name \"greet\"", error(interp, "greet"));
  }

  private void setGrace(long millis) throws Exception {
    configure("org.piniontcl", "update.grace %d startup.script {set grace %1$d}".formatted(millis));
    await(
        "it applies",
        () ->
            Long.toString(millis).equals(session.execute("tcl:reset; tcl:eval 'append grace {}'")));
  }
}
