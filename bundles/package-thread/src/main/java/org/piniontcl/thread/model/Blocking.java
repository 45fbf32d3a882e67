package org.piniontcl.thread.model;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/**
 * The ways in which a command waits for another thread. Each lets a cancel, a limit or a hot
 * installation through, by coming to a safe point now and then.
 */
public final class Blocking {
  public static final long FOREVER = Long.MAX_VALUE;

  private static final long SAFE_POINT_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  private static final Step SAFE_POINT = Step.eval(Value.empty());

  private Blocking() {}

  /** Waits, handling no events, until the attempt succeeds. It is made with the monitor held. */
  public static void until(Interp interp, Object monitor, BooleanSupplier attempt)
      throws TclException {
    until(interp, monitor, attempt, FOREVER);
  }

  /** As {@link #until(Interp, Object, BooleanSupplier)}, but gives up after a time. */
  public static void until(Interp interp, Object monitor, BooleanSupplier attempt, long nanos)
      throws TclException {
    long start = nanos == FOREVER ? 0 : System.nanoTime();
    while (true) {
      synchronized (monitor) {
        long left = nanos == FOREVER ? nanos : nanos - (System.nanoTime() - start);
        if (attempt.getAsBoolean() || left <= 0) {
          return;
        }
        try {
          TimeUnit.NANOSECONDS.timedWait(monitor, Math.min(left, SAFE_POINT_NANOS));
        } catch (InterruptedException interrupt) {
          passOnInterrupt(interp);
        }
      }
      interp.run(SAFE_POINT).orThrow();
    }
  }

  /** Waits, handling no events, for a future that cannot fail. */
  public static <T> T get(Interp interp, CompletableFuture<T> future) throws TclException {
    while (true) {
      try {
        return future.get(SAFE_POINT_NANOS, TimeUnit.NANOSECONDS);
      } catch (InterruptedException interrupt) {
        passOnInterrupt(interp);
        interp.run(SAFE_POINT).orThrow();
      } catch (TimeoutException notYet) {
        interp.run(SAFE_POINT).orThrow();
      } catch (ExecutionException impossible) {
        throw new IllegalStateException(impossible);
      }
    }
  }

  /** Waits as {@code vwait} does. The evaluation is a nested one, so no coroutine yields. */
  public static Value handlingEvents(Interp interp, CompletableFuture<Value> future)
      throws TclException {
    return interp.run(Step.await(future)).orThrow();
  }

  /** The cancel makes the next safe point look at the flag. */
  private static void passOnInterrupt(Interp interp) {
    Thread.currentThread().interrupt();
    interp.cancel("eval interrupted", true);
  }
}
