package org.piniontcl.engine;

import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.Completion;
import org.piniontcl.api.internal.Limiter;

/** Decides, between commands and in loops, whether an interpreter may go on. */
public final class SafePoints {
  /** A thread's interrupt sets no flag of ours, so it is looked for once in this many points. */
  private static final int POLL_INTERVAL = 1024;

  private static final List<String> MEMORY = List.of("TCL", "MEMORY");

  private final Interpreter interp;

  /** Set when there may be something to do at the next safe point. */
  volatile boolean attention;

  private int countdown = POLL_INTERVAL;
  private final AtomicReference<@Nullable Stop> stop = new AtomicReference<>();
  private @Nullable Limiter limiter;

  /** Whether a deleted coroutine's activations are being dropped. */
  boolean abandoning;

  /** A demand that the evaluation end. Unless it unwinds, it is an ordinary error, raised once. */
  record Stop(String message, List<String> errorCode, boolean unwinds, OptionalInt exitStatus) {
    static Stop cancel(@Nullable String message, boolean unwind) {
      String text = message != null ? message : unwind ? "eval unwound" : "eval canceled";
      List<String> code = List.of("TCL", "CANCEL", unwind ? "IUNWIND" : "ICANCEL", text);
      return new Stop(text, code, unwind, OptionalInt.empty());
    }

    static Stop exit(int status) {
      List<String> code = List.of("TCL", "EXIT", Integer.toString(status));
      return new Stop("exit " + status, code, true, OptionalInt.of(status));
    }

    static Stop outOfMemory() {
      return new Stop("not enough memory", MEMORY, true, OptionalInt.empty());
    }

    int rank() {
      return exitStatus.isPresent() ? 2 : unwinds ? 1 : 0;
    }

    TclException toException() {
      Completion error = Completion.error(Value.of(message), errorCode.toArray(new String[0]));
      exitStatus.ifPresent(error::setExitStatus);
      return error.toException();
    }
  }

  SafePoints(Interpreter interp) {
    this.interp = interp;
  }

  /** The cheap form of {@link #check}, for every command and every turn of a loop. */
  boolean isDue() {
    return --countdown < 0 || attention;
  }

  /** As {@link #isDue}, but false too if {@link #check} would find nothing to do. */
  boolean mustPause() {
    return isDue() && !waive();
  }

  /** As {@link #mustPause}, for a loop that counts its own turns. */
  public boolean mustPauseAt(int turn) {
    return attention || ((turn & (POLL_INTERVAL - 1)) == 0 && !waive());
  }

  private boolean waive() {
    if (attention || Thread.currentThread().isInterrupted()) {
      return false;
    }
    restartCountdown();
    interp.gate.reserve.take();
    return true;
  }

  private void restartCountdown() {
    countdown = POLL_INTERVAL;
    interp.trampoline.rejuvenate();
  }

  void check() throws TclException {
    if (countdown < 0) {
      restartCountdown();
      if (stop.get() == null) {
        interp.gate.reserve.take();
      }
    }
    attention = false;
    interp.gate.deliver();
    if (Thread.interrupted()) {
      interp.root().noteInterrupt();
    }
    Stop demanded = stop.get();
    if (demanded != null || limiter != null || interp.isClosed()) {
      attention = true;
    }
    if (demanded != null) {
      if (!demanded.unwinds()) {
        stop.compareAndSet(demanded, null);
      }
      throw demanded.toException();
    }
    if (interp.isClosed()) {
      throw Interpreter.deleted();
    }
    if (limiter != null) {
      limiter.check();
    }
  }

  /** From any thread. An exit outranks every later demand, and unwinding a mere cancel. */
  void demand(Stop demanded) {
    stop.updateAndGet(old -> old != null && old.rank() >= demanded.rank() ? old : demanded);
    attention = true;
  }

  @Nullable Stop exiting() {
    Stop demanded = stop.get();
    return demanded != null && demanded.exitStatus().isPresent() ? demanded : null;
  }

  boolean isOutOfMemory() {
    Stop demanded = stop.get();
    return demanded != null && demanded.errorCode().equals(MEMORY);
  }

  /** Forgets a cancel, once the evaluation that it was meant for has ended. */
  void reset() {
    Stop demanded = stop.get();
    if (demanded != null && demanded.exitStatus().isEmpty()) {
      stop.compareAndSet(demanded, null);
    }
  }

  boolean allowsCatching() {
    Stop demanded = stop.get();
    return !abandoning
        && (demanded == null || !demanded.unwinds())
        && (limiter == null || !limiter.isExceeded());
  }

  boolean isLimited() {
    return limiter != null;
  }

  void setLimiter(@Nullable Limiter replacement) {
    limiter = replacement;
    attention = true;
  }
}
