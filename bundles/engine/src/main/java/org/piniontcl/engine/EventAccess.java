package org.piniontcl.engine;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.EventLoop;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Registration;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.engine.access.InterpreterLock;
import org.piniontcl.engine.access.StopRequest;
import org.piniontcl.engine.trampoline.Trampoline;
import org.piniontcl.spi.interp.EvaluationListener;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.interp.Task;
import org.piniontcl.spi.service.Events;

/** The public {@link EventLoop}, over whichever {@link Events} the interpreter has at the time. */
record EventAccess(Interpreter interp, InterpreterLock lock, Trampoline trampoline)
    implements EventLoop {

  /** Null once the interpreter is closed. */
  private @Nullable Events events() {
    Events events = interp.service(Events.class);
    if (interp.isClosed()) {
      return null;
    } else if (events == null) {
      throw new IllegalStateException("there is no event loop without pinion-commands-io");
    }
    return events;
  }

  @Override
  public Registration after(Duration delay, Step step) {
    Timer timer = new Timer(interp, step);
    long millis = TimeUnit.MILLISECONDS.convert(delay);
    lock.enter();
    try {
      Events events = events();
      if (events != null) {
        timer.canceller = events.after(millis, timer);
      }
      return timer;
    } finally {
      lock.exit();
    }
  }

  @Override
  public void post(Step step) {
    Events events = events();
    if (events != null) {
      events.post(Objects.requireNonNull(step, "step"));
    }
  }

  @Override
  public void backgroundError(Outcome outcome) {
    lock.enter();
    try {
      Events events = events();
      if (events != null && !outcome.isOk()) {
        events.backgroundError(outcome);
      }
    } finally {
      lock.exit();
    }
  }

  @Override
  public void runUntil(CompletionStage<?> done) throws TclException {
    events();
    Loop loop = new Loop(interp.cancellations.get());
    var unused = done.whenComplete((result, failure) -> loop.finish());
    interp.run(interp.control().inGlobalFrame(loop)).orThrow();
  }

  /** While it waits the interpreter counts as idle, so each handler is an outermost evaluation. */
  private final class Loop extends Task {
    private final int cancellationsBefore;
    private final AtomicBoolean finished = new AtomicBoolean();

    Loop(int cancellationsBefore) {
      this.cancellationsBefore = cancellationsBefore;
    }

    void finish() {
      finished.set(true);
      lock.wake();
    }

    @Override
    public Step start(InterpInternals internals) throws TclException {
      EvaluationListener supervisor = interp.supervisor;
      int idleNesting = trampoline.idleNesting;
      int depth = trampoline.depth;
      trampoline.idleNesting = trampoline.nesting;
      if (supervisor != null) {
        supervisor.evaluationEnds();
      }
      try {
        while (mayGoOn()) {
          handleNext();
        }
        return Value.empty();
      } finally {
        trampoline.idleNesting = idleNesting;
        trampoline.depth = depth;
        if (supervisor != null) {
          supervisor.evaluationBegins();
        }
      }
    }

    /** A cancel that ended a handler is forgotten with it, so the loop counts cancels itself. */
    private boolean mayGoOn() throws TclException {
      interp.safePoint();
      if (interp.cancellations.get() != cancellationsBefore) {
        StopRequest stop = StopRequest.cancel(null, true);
        interp.cancel(stop.message(), true);
        throw stop.toException();
      }
      return !finished.get();
    }

    private void handleNext() throws TclException {
      Events events = interp.service(Events.class);
      if (events == null) {
        throw new TclException("can't wait: there is no event loop", "TCL", "EVENT", "NO_SOURCES");
      } else if (hasGuests()) {
        lock.admitGuests(interp::isClosed);
      }
      events.serveNext(
          () ->
              finished.get()
                  || hasGuests()
                  || interp.cancellations.get() != cancellationsBefore
                  || interp.service(Events.class) != events);
    }

    /** Beneath a child's loop, its parent is in the midst of a script. */
    private boolean hasGuests() {
      return interp.parent() == null && lock.hasGuests();
    }
  }

  /** It lets go of its step when it is closed, although the loop may hear of that only later. */
  private static final class Timer extends Task implements Registration {
    private final InterpInternals interp;
    private final AtomicReference<@Nullable Step> pending;
    private volatile Runnable canceller = () -> {};

    Timer(InterpInternals interp, Step step) {
      this.interp = interp;
      this.pending = new AtomicReference<>(Objects.requireNonNull(step, "step"));
    }

    @Override
    public Step start(InterpInternals internals) {
      return Objects.requireNonNullElse(pending.getAndSet(null), Value.empty());
    }

    @Override
    public void close() {
      if (pending.getAndSet(null) != null && !interp.turns().tryRun(canceller)) {
        interp.post(canceller);
      }
    }
  }
}
