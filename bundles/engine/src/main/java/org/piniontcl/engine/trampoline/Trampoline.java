package org.piniontcl.engine.trampoline;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.Inlined;
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.api.internal.step.Request;
import org.piniontcl.api.internal.step.Requests;
import org.piniontcl.engine.frame.CallFrame;
import org.piniontcl.spi.interp.Coroutine;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.interp.Task;

/** An interpreter's stack of activations, and the loop that runs them. */
public final class Trampoline {
  private static final int DEFAULT_RECURSION_LIMIT = 1000;

  /** The Java stack is probed once in this many nested runs. */
  private static final int PROBE_INTERVAL = 8;

  private static final int PROBE_FRAMES = 1000;

  /** Calls nest on the Java stack up to this depth, and then go by the outer loop. */
  private static final int DIRECT_CALL_BUDGET = 32;

  /** What tasks and callbacks are given. */
  public final InterpInternals interp;

  private final JavaFailures failures;

  /** The last success that had options, in case {@code catch} wants them. */
  private @Nullable Completion lastSuccess;

  public Position now;

  /** How many scripts and procedures are under way. */
  public int depth;

  public int recursionLimit = DEFAULT_RECURSION_LIMIT;

  /** How many calls of {@link #run} are on the Java stack. A coroutine cannot yield across one. */
  public int nesting;

  /** The nesting at which no evaluation is under way: above 0 within a running event loop. */
  public int idleNesting;

  /** How many calls of {@link #runAbove} are on the Java stack. */
  private int directCalls;

  public Trampoline(InterpInternals interp, JavaFailures failures, CallFrame global) {
    this.interp = interp;
    this.failures = failures;
    this.now = new Position(new Ground(global), null);
  }

  /** The fields that change at every call and yield. */
  public static final class Position {
    public Activation top;

    public @Nullable Coroutine coroutine;

    Position(Activation top, @Nullable Coroutine coroutine) {
      this.top = top;
      this.coroutine = coroutine;
    }
  }

  /** What is on top while nothing runs. */
  private static final class Ground extends Activation {
    Ground(CallFrame global) {
      super(global);
    }

    @Override
    public Step begin() {
      throw new IllegalStateException("the ground is never pushed");
    }

    @Override
    public Step resume(Outcome outcome) {
      throw new IllegalStateException("nothing waits on the ground");
    }
  }

  /** The frame whose variables are in scope. */
  public CallFrame frame() {
    return now.top.frame;
  }

  /**
   * Moves the position to a new object. G1 takes a memory fence for each reference that is stored
   * in an old object, which would double the cost of a call.
   */
  public void rejuvenate() {
    now = new Position(now.top, now.coroutine);
  }

  public Outcome run(Step first) {
    disturb();
    Activation base = now.top;
    Step step = first;
    if (nesting % PROBE_INTERVAL == PROBE_INTERVAL - 1 && !hasStackToSpare()) {
      return JavaFailures.tooDeep().outcome();
    }
    nesting++;
    try {
      while (true) {
        try {
          return bounce(step, base);
        } catch (TclException error) {
          step = error.outcome();
        } catch (Throwable failure) {
          step = failures.toError(failure, null);
        }
      }
    } finally {
      nesting--;
      // Only a failure in the midst of a failure leaves anything behind.
      now.top = base;
    }
  }

  /**
   * Overflows here, where it harms nothing, rather than halfway through an update or a class's
   * initialiser, which would leave the class unusable for the whole JVM.
   */
  private static boolean hasStackToSpare() {
    try {
      return descend(PROBE_FRAMES) == PROBE_FRAMES;
    } catch (StackOverflowError exhausted) {
      return false;
    }
  }

  private static int descend(int frames) {
    return frames == 0 ? 0 : descend(frames - 1) + 1;
  }

  private Outcome bounce(Step first, Activation base) throws TclException {
    Step step = first;
    while (!(step instanceof Outcome outcome && now.top == base)) {
      step = advance(step);
    }
    return plain(outcome);
  }

  /**
   * Does the step that the activation on top needs without leaving it, which is quicker. Gives the
   * result if it is a success. Whatever else it gives, the activation must return in its turn; that
   * is how a yield empties the Java stack, and nothing is lost, since all is on the heap too.
   */
  @Inlined
  public Step runAbove(Activation waiting, Step first) {
    if (directCalls >= DIRECT_CALL_BUDGET) {
      return first;
    }
    Coroutine within = now.coroutine;
    directCalls++;
    try {
      // The commonest step by far, which this spares a turn of the loop.
      Step step = first instanceof Activation callee ? callee.beginAbove(waiting) : first;
      return (step instanceof Value && now.top == waiting) || step instanceof Yield
          ? step
          : bounceAbove(waiting, within, step);
    } finally {
      directCalls--;
    }
  }

  private Step bounceAbove(Activation waiting, @Nullable Coroutine within, Step first) {
    Step step = first;
    while (within == null || within.isRunning()) {
      if (step instanceof Outcome outcome && now.top == waiting) {
        return plain(outcome);
      }
      try {
        step = advance(step);
      } catch (TclException error) {
        step = error.outcome();
      }
    }
    return step instanceof Value value ? new Handover(value) : step;
  }

  /** A value that is meant for another activation than the one that it passes through. */
  private static final class Handover extends Task {
    private final Value value;

    Handover(Value value) {
      this.value = value;
    }

    @Override
    public Step start(InterpInternals internals) {
      return value;
    }
  }

  private Step advance(Step step) throws TclException {
    if (step instanceof Activation activation) {
      push(activation);
      return activation.begin();
    } else if (step instanceof Outcome outcome) {
      return now.top.resume(plain(outcome));
    } else if (step instanceof Requests.Then then) {
      return new CallbackActivation(this, frame(), then.first(), then.callback());
    }
    return step instanceof Task task
        ? task.start(interp)
        : ((Request) step).start(interp.control());
  }

  /** Makes a success a plain value, and sets its options aside. */
  private Outcome plain(Outcome outcome) {
    if (outcome instanceof Completion success && success.isOk()) {
      lastSuccess = success;
      return success.value();
    }
    return outcome;
  }

  /** The options of an outcome, or of the success that it was just made from. */
  public Value optionsOf(Outcome outcome) {
    Completion success = lastSuccess;
    lastSuccess = null;
    return (success != null && success.value() == outcome ? success : outcome).options();
  }

  /** To be called before Java code sees a local, runs a script or changes what a name means. */
  public void disturb() {
    now.top.disturb();
  }

  void push(Activation activation) {
    activation.caller = now.top;
    now.top = activation;
  }

  public void pop() {
    now.top = Objects.requireNonNull(now.top.caller);
  }

  /** Refuses one more script or procedure if there are too many. */
  public void checkDepth() throws TclException {
    if (depth >= recursionLimit) {
      throw JavaFailures.tooDeep();
    }
  }
}
