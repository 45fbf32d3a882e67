package org.piniontcl.commands.java.bridge;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.EvalFlag;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.interp.Task;
import org.piniontcl.spi.interp.ThreadAccess;
import org.piniontcl.spi.service.Events;

/**
 * Gets Java's calls into the interpreter, from any thread.
 *
 * <p>A call from another thread waits until the script waits: it is idle, in the event loop, or
 * blocked in Java. Were it to run sooner, it could set a variable just before {@code vwait} began
 * to watch it. Only a script that keeps it waiting for long is interrupted between two commands.
 */
public final class Callbacks {
  private static final long FIRST_PAUSE_NANOS = TimeUnit.MICROSECONDS.toNanos(100);
  private static final long LONGEST_PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(10);
  private static final long PATIENCE_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

  /** Callbacks do not interleave, unless one runs so long that it may be polling for another. */
  private static final long CALLBACK_PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(5);

  private final InterpInternals interp;
  private final Queue<Call<?>> waiting = new ConcurrentLinkedQueue<>();
  private final AtomicBoolean eventPosted = new AtomicBoolean();
  private final AtomicBoolean mailPosted = new AtomicBoolean();
  private volatile @Nullable Events events;
  private volatile boolean closed;

  /** The innermost call under way. Only the thread whose turn it is uses this. */
  private @Nullable Call<?> current;

  Callbacks(InterpInternals interp) {
    this.interp = interp;
    findEventLoop();
  }

  /** To be called in the interpreter, before a callback is handed out. */
  void findEventLoop() {
    events = interp.service(Events.class);
  }

  /** Has the work done in the interpreter, and waits for its result. */
  public <T extends @Nullable Object> T call(ThreadAccess.Work<T, TclException> work)
      throws TclException {
    Call<T> call = new Call<>(work);
    if (!interp.turns().tryRun(call)) {
      waiting.add(call);
      try {
        awaitTurn(call);
      } finally {
        waiting.remove(call);
      }
    }
    return call.result();
  }

  /** Calls a command at global level. Only a value or an error comes back. */
  public Value invoke(List<Value> words) throws TclException {
    Outcome outcome = interp.run(Step.invoke(words, EvalFlag.GLOBAL));
    return switch (outcome.code()) {
      case Outcome.OK, Outcome.ERROR -> outcome.orThrow();
      case Outcome.RETURN -> outcome.value();
      default ->
          throw new TclException(
              "callback returned bad code: " + outcome.code(),
              "TCL",
              "UNEXPECTED_RESULT_CODE",
              Integer.toString(outcome.code()));
    };
  }

  void close() {
    closed = true;
  }

  private void awaitTurn(Call<?> call) throws TclException {
    Events loop = events;
    if (loop != null && eventPosted.compareAndSet(false, true)) {
      loop.post(new Event());
    }
    long start = System.nanoTime();
    long pause = FIRST_PAUSE_NANOS;
    while (!call.awaitEnd(pause) && !call.isTaken() && !interp.turns().tryRun(call)) {
      if (closed || interp.isClosed()) {
        call.abandon(gone());
      } else if (System.nanoTime() - start > PATIENCE_NANOS
          && mailPosted.compareAndSet(false, true)) {
        interp.post(this::interruptScript);
      }
      pause = Math.min(2 * pause, LONGEST_PAUSE_NANOS);
    }
  }

  private void interruptScript() {
    if (current == null || System.nanoTime() - current.started > CALLBACK_PATIENCE_NANOS) {
      runWaiting(mailPosted);
    } else {
      mailPosted.set(false);
    }
  }

  /** Those that come meanwhile wait for the next round, so that the script gets on too. */
  private void runWaiting(AtomicBoolean posted) {
    posted.set(false);
    List.copyOf(waiting).forEach(Call::run);
  }

  private static TclException gone() {
    return new TclException("the interpreter of this callback is closed", "TCL", "IDELETE");
  }

  private final class Event extends Task {
    @Override
    public Step start(InterpInternals running) {
      runWaiting(eventPosted);
      return Value.empty();
    }
  }

  /** Work that whichever thread first gets the interpreter does, once. */
  private final class Call<T extends @Nullable Object> implements Runnable {
    private final ThreadAccess.Work<T, TclException> work;
    private final AtomicBoolean taken = new AtomicBoolean();
    private final CompletableFuture<T> outcome = new CompletableFuture<>();
    private long started;

    Call(ThreadAccess.Work<T, TclException> work) {
      this.work = work;
    }

    @Override
    public void run() {
      if (closed || interp.isClosed()) {
        abandon(gone());
      } else if (taken.compareAndSet(false, true)) {
        Call<?> outer = current;
        current = this;
        started = System.nanoTime();
        try {
          outcome.complete(work.perform());
        } catch (TclException | RuntimeException | Error failure) {
          outcome.completeExceptionally(failure);
        } finally {
          current = outer;
        }
      }
    }

    boolean isTaken() {
      return taken.get();
    }

    void abandon(TclException reason) {
      if (taken.compareAndSet(false, true)) {
        outcome.completeExceptionally(reason);
      }
    }

    boolean awaitEnd(long nanos) {
      try {
        outcome.get(nanos, TimeUnit.NANOSECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        abandon(new TclException("callback interrupted", "TCL", "CANCEL", "IUNWIND"));
      } catch (ExecutionException | TimeoutException e) {
        // The result tells of the one, and the other means not yet.
      }
      return outcome.isDone();
    }

    T result() throws TclException {
      try {
        return outcome.join();
      } catch (CompletionException wrapper) {
        if (wrapper.getCause() instanceof TclException error) {
          throw error;
        } else if (wrapper.getCause() instanceof Error error) {
          throw error;
        }
        throw wrapper.getCause() instanceof RuntimeException failure ? failure : wrapper;
      }
    }
  }
}
