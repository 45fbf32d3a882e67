package org.piniontcl.engine.access;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.internal.Inlined;
import org.piniontcl.spi.interp.Limiter;

/** Decides, between commands and in loops, whether an interpreter may go on. */
public final class SafePoints {
  /** An interrupt and a collection set no flag of ours, so they are polled for this often. */
  private static final int POLL_INTERVAL = 64;

  /** The same, in turns of a compiled loop. */
  private static final int TURNS_BETWEEN_POLLS = 1024;

  private static final int POLLS_BETWEEN_NOTICES = 16;

  private final InterpreterLock lock;
  private final Listener listener;
  private volatile boolean closed;

  /** Set when there may be something to do at the next safe point. */
  public volatile boolean attention;

  private int countdown = POLL_INTERVAL;
  private int turnMask = TURNS_BETWEEN_POLLS - 1;
  private int polls;
  private final AtomicReference<@Nullable StopRequest> stop = new AtomicReference<>();
  private @Nullable Limiter limiter;

  /** Whether a deleted coroutine's activations are being dropped. */
  public boolean abandoning;

  /** Whether long work has been stopped, and the error of that is still on its way out. */
  private boolean workStopped;

  /** What the rest of the interpreter does at safe points. */
  public interface Listener {
    /** Called about once in a thousand safe points. */
    void polled();

    /** The running thread was interrupted, and its flag has been cleared. */
    void interrupted();
  }

  public SafePoints(InterpreterLock lock, Listener listener) {
    this.lock = lock;
    this.listener = listener;
  }

  /** The cheap form of {@link #check}, for every command and every turn of a loop. */
  public boolean isDue() {
    return --countdown < 0 || attention;
  }

  /** As {@link #isDue}, but false too if {@link #check} would find nothing to do. */
  public boolean mustPause() {
    return isDue() && !waive();
  }

  /** As {@link #mustPause}, for a loop that counts its own turns. */
  @Inlined
  public boolean mustPauseAt(int turn) {
    return attention || ((turn & turnMask) == 0 && !waive());
  }

  private boolean waive() {
    if (attention || Thread.currentThread().isInterrupted()) {
      return false;
    }
    poll();
    return !attention;
  }

  private void poll() {
    if (++polls % POLLS_BETWEEN_NOTICES == 0) {
      listener.polled();
    }
    watchHeap();
    boolean alert = lock.heap.isAlert();
    countdown = alert ? 0 : POLL_INTERVAL;
    turnMask = alert ? 0 : TURNS_BETWEEN_POLLS - 1;
  }

  private void watchHeap() {
    HeapWatch.Verdict verdict = stop.get() == null ? lock.heap.poll() : HeapWatch.Verdict.GO_ON;
    if (verdict == HeapWatch.Verdict.UNWIND_WITH_RELATIVES) {
      lock.demandOfAll(StopRequest.outOfMemory(true));
    } else if (verdict != HeapWatch.Verdict.GO_ON) {
      demand(StopRequest.outOfMemory(verdict != HeapWatch.Verdict.RAISE_ERROR));
    }
  }

  public void check() throws TclException {
    if (countdown < 0) {
      poll();
    }
    attention = false;
    lock.deliver();
    if (Thread.interrupted()) {
      listener.interrupted();
    }
    StopRequest demanded = stop.get();
    if (demanded != null || closed || (limiter != null && limiter.isDue())) {
      attention = true;
    }
    if (demanded != null) {
      if (!demanded.unwinds()) {
        stop.compareAndSet(demanded, null);
      }
      throw demanded.toException();
    }
    if (closed) {
      throw closedError();
    }
    if (limiter != null) {
      limiter.check();
    }
    workStopped = false;
  }

  /**
   * The check within one long operation. It runs no posted work and uses up no demand, because
   * compiled code has the interpreter redo an operation that threw.
   */
  void pollLongWork() {
    if (workStopped) {
      // Wording the error may print a huge number, and must not fail for ever.
      return;
    }
    watchHeap();
    if (stop.get() != null || closed || Thread.currentThread().isInterrupted()) {
      throw new WorkStopped(null);
    }
    try {
      if (limiter != null) {
        limiter.check();
      }
    } catch (TclException exceeded) {
      throw new WorkStopped(exceeded);
    }
  }

  /** The error that a safe point would have raised in place of the signal. */
  public TclException errorFor(WorkStopped signal) {
    TclException error = signal.exceededLimit;
    if (error == null) {
      try {
        check();
        error = StopRequest.cancel(null, false).toException();
      } catch (TclException demanded) {
        error = demanded;
      }
    }
    workStopped = true;
    attention = true;
    return error;
  }

  /** From any thread. An exit outranks every later demand, and unwinding a mere cancel. */
  public void demand(StopRequest demanded) {
    stop.updateAndGet(old -> old != null && old.rank() >= demanded.rank() ? old : demanded);
    attention = true;
  }

  public @Nullable StopRequest exiting() {
    StopRequest demanded = stop.get();
    return demanded != null && demanded.exitStatus().isPresent() ? demanded : null;
  }

  /** Forgets a cancel, once the evaluation that it was meant for has ended. */
  public void reset() {
    workStopped = false;
    StopRequest demanded = stop.get();
    if (demanded != null && demanded.exitStatus().isEmpty()) {
      stop.compareAndSet(demanded, null);
    }
  }

  public boolean allowsCatching() {
    StopRequest demanded = stop.get();
    return !abandoning
        && (demanded == null || !demanded.unwinds())
        && (limiter == null || !limiter.isExceeded());
  }

  public boolean countsCommands() {
    return limiter != null && limiter.countsCommands();
  }

  public void setLimiter(@Nullable Limiter replacement) {
    limiter = replacement;
    attention = true;
  }

  /** From any thread: has every later safe point fail. */
  public void close() {
    closed = true;
    attention = true;
  }

  public boolean isClosed() {
    return closed;
  }

  public static TclException closedError() {
    String message = "attempt to call eval in deleted interpreter";
    return new TclException(message, "TCL", "IDELETE", message);
  }
}
