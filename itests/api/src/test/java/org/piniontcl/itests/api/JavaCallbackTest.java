package org.piniontcl.itests.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.service.JavaObjects;

/** What the host's threads see of a script that uses Java. */
@Timeout(60)
class JavaCallbackTest {
  private final Interp interp = Interp.create();
  private final JavaObjects objects = InterpInternals.of(interp).service(JavaObjects.class);
  private final CountDownLatch entered = new CountDownLatch(1);
  private final CountDownLatch release = new CountDownLatch(1);

  @BeforeEach
  void prepare() throws TclException {
    Callable<Boolean> block =
        () -> {
          entered.countDown();
          return release.await(1, TimeUnit.MINUTES);
        };
    interp.eval("package require java");
    interp.setVariable("block", objects.handle(block));
  }

  @AfterEach
  void close() {
    interp.close();
  }

  @Test
  void aCallbackRunsWhileTheInterpreterIsIdleButNotOnceItIsClosed() throws TclException {
    IntBinaryOperator add =
        (IntBinaryOperator) objects.toJava(Value.of("tcl::mathop::+"), IntBinaryOperator.class);
    assertEquals(5, add.applyAsInt(2, 3));
    interp.close();
    assertEquals(
        "the interpreter of this callback is closed",
        assertThrows(RuntimeException.class, () -> add.applyAsInt(2, 3)).getMessage());
  }

  @Test
  void onlyCallbacksGetInWhileAScriptBlocksInJava() throws Exception {
    Runnable callback =
        (Runnable) objects.toJava(Value.of("lappend order callback"), Runnable.class);
    Future<Value> script = start("$block call; lappend order script");
    entered.await();
    Future<Value> later = start("lappend order later");
    callback.run();
    release.countDown();
    assertEquals("callback script", script.get().toString());
    assertEquals("callback script later", later.get().toString());
  }

  @Test
  void cancelInterruptsTheJavaCallAndLeavesNoInterruptBehind() throws Exception {
    CompletableFuture.runAsync(
        () -> {
          try {
            entered.await();
            interp.cancel();
          } catch (InterruptedException e) {
            throw new AssertionError(e);
          }
        });
    assertEquals(
        "eval unwound",
        assertThrows(TclException.class, () -> interp.eval("catch {$block call}")).getMessage());
    assertFalse(Thread.interrupted());
    assertEquals("ok", interp.eval("list ok").toString());
  }

  @Test
  void closeDoesNotWaitForTheJavaCall() throws Exception {
    Future<Value> script = start("$block call");
    entered.await();
    interp.close();
    assertThrows(ExecutionException.class, script::get);
  }

  @Test
  void exitInACallbackEndsTheScriptThatWaits() {
    String script = "[java::new Thread {exit 4}] start; $block call";
    assertEquals(
        OptionalInt.of(4),
        assertThrows(TclException.class, () -> interp.eval(script)).exitStatus());
    assertTrue(interp.isClosed());
  }

  @Test
  void recursionThroughJavaOnASmallStackIsAnError() throws Exception {
    FutureTask<Value> task =
        new FutureTask<>(
            () ->
                interp.eval(
                    "proc again {} {[java::call java.util.Optional empty] orElseGet again}; catch again"));
    new Thread(null, task, "small stack", 256 * 1024).start();
    assertEquals(1, task.get().asInt());
    assertEquals("ok", interp.eval("list ok").toString());
  }

  private Future<Value> start(String script) {
    FutureTask<Value> task = new FutureTask<>(() -> interp.eval(script));
    new Thread(task).start();
    return task;
  }
}
