package org.piniontcl.itests.api.extension;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.piniontcl.api.EventLoop;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.spi.interp.EvaluationListener;
import org.piniontcl.spi.interp.InterpInternals;

/** Timers, posted steps, waiting for stages, and a loop that a thread runs. */
@Timeout(30)
class EventLoopTest {
  private final Interp interp = Interp.create();
  private final EventLoop events = interp.events();
  private final CompletableFuture<Value> stage = new CompletableFuture<>();
  private final CompletableFuture<Value> reached = new CompletableFuture<>();

  @BeforeEach
  void createCommands() {
    interp.createCommand("await", (in, words) -> Step.await(stage));
    interp.createCommand("complete", (in, words) -> Value.of(stage.complete(words.get(1))));
    interp.createCommand("reached", (in, words) -> Value.of(reached.complete(Value.empty())));
    interp.createCommand("nested", (in, words) -> in.eval(words.get(1)));
    interp.createCommand(
        "serve",
        (in, words) -> {
          in.events().runUntil(stage);
          return Value.empty();
        });
  }

  @AfterEach
  void close() {
    interp.close();
  }

  private static Step script(String text) {
    return Step.eval(Value.of(text));
  }

  private String result(String script) throws TclException {
    return interp.eval(script).toString();
  }

  /** Evaluates on another thread, and returns once the loop there has handled an event. */
  private FutureTask<String> inBackground(String script) {
    FutureTask<String> task = new FutureTask<>(() -> result(script));
    events.post(script("reached"));
    new Thread(task).start();
    reached.join();
    return task;
  }

  @Test
  void timersAndPostedStepsRunInOrderAtGlobalLevel() throws TclException {
    events.after(Duration.ofMillis(20), script("lappend log late; complete {}"));
    events.after(Duration.ZERO, script("lappend log cancelled")).close();
    events.post(script("lappend log 1"));
    events.post(script("lappend log 2"));
    assertEquals("1 2 late", result("apply {{} await}; set log"));
  }

  @Test
  void failuresGoToTheBackgroundErrorHandler() throws TclException {
    interp.eval("proc bgerror m {lappend ::log $m}");
    events.backgroundError(new TclException("told").outcome());
    events.post(script("error thrown"));
    assertEquals("told thrown", result("update; set log"));
  }

  @Test
  void aCoroutineYieldsWhileItWaits() throws TclException {
    interp.eval("coroutine c apply {{} {lappend ::log [await]}}; lappend log first; c");
    assertEquals("first done", result("after 0 {complete done}; vwait log; set log"));
  }

  @Test
  void aCoroutineThatCannotYieldRunsTheLoop() throws TclException {
    assertEquals("done", result("after 0 {complete done}; coroutine c nested await"));
  }

  @Test
  void aDeletedCoroutineIsNotResumed() throws TclException {
    interp.eval("proc bgerror m {set ::log $m}; set log {}; coroutine c await; rename c {}");
    assertEquals("", result("complete done; update; set log"));
  }

  @Test
  void aFailedStageIsAnError() throws TclException {
    stage.completeExceptionally(new TclException("refused", "MY", "CODE"));
    assertEquals("refused {MY CODE}", result("catch await m; list $m $errorCode"));
    Step broken =
        Step.await(CompletableFuture.<Value>failedFuture(new IOException()).thenApply(v -> v));
    TclException error = assertThrows(TclException.class, () -> interp.run(broken).orThrow());
    assertEquals("JAVA java.io.IOException", error.errorCode().toString());
  }

  @Test
  void anotherThreadEntersARunningLoopAtGlobalLevel() throws Exception {
    FutureTask<String> loop = inBackground("apply {{} {set x local; serve; set x}}");
    interp.eval("set x global; after 1 {complete {}}");
    assertEquals("local", loop.get());
    assertEquals("global", result("set x"));
  }

  @Test
  void aCancelEndsTheLoopEvenWithinAHandler() {
    interp.createCommand(
        "cancel",
        (in, words) -> {
          in.cancel();
          return Value.empty();
        });
    events.post(script("cancel; while 1 {}"));
    TclException error = assertThrows(TclException.class, () -> events.runUntil(stage));
    assertEquals("eval unwound", error.getMessage());
  }

  @Test
  void closingEndsTheLoopBeforeItReturns() {
    List<String> deleted = new ArrayList<>();
    interp.createCommand("last", (in, words) -> Value.empty(), () -> deleted.add("last"));
    FutureTask<String> loop = inBackground("serve");
    interp.close();
    assertEquals(List.of("last"), deleted);
    assertThrows(ExecutionException.class, loop::get);
  }

  @Test
  void exitInAHandlerEndsTheLoop() {
    events.post(script("exit 3"));
    TclException exit = assertThrows(TclException.class, () -> events.runUntil(stage));
    assertEquals(3, exit.exitStatus().orElseThrow());
    assertTrue(interp.isClosed());
  }

  @Test
  void eachHandlerIsOneEvaluationWhichALimitEndsAlone() throws TclException {
    InterpInternals internals = InterpInternals.of(interp);
    StringBuilder log = new StringBuilder();
    interp.createCommand(
        "overrun",
        (in, words) -> {
          log.append('!');
          internals.cancel("time limit exceeded", true);
          return Value.empty();
        });
    interp.eval(
        "interp create c; c alias overrun overrun; c eval {proc bgerror m {}; after 0 {overrun; while 1 {}}}; after 5 {complete {}}");
    internals.setSupervisor(
        new EvaluationListener() {
          @Override
          public void evaluationBegins() {
            log.append('(');
          }

          @Override
          public void evaluationEnds() {
            log.append(')');
          }
        });
    events.runUntil(stage);
    assertTrue(log.toString().matches("\\(\\)\\(!\\)(\\(\\))+"), log.toString());
    assertFalse(interp.isClosed());
  }
}
