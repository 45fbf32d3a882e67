package org.piniontcl.engine.trampoline;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.engine.frame.CallFrame;

/**
 * A piece of work in progress, on the heap: what a frame of the Java stack would be in a recursive
 * interpreter. Returned as a step, it is pushed and begun. It pops itself when it ends.
 */
public abstract class Activation extends Step {
  /** The frame whose variables are in scope while it is on top. */
  public final CallFrame frame;

  public @Nullable Activation caller;

  public Activation(CallFrame frame) {
    this.frame = frame;
  }

  /** Starts the work, once it is on top of the trampoline. */
  public abstract Step begin() throws TclException;

  /** Goes on, now that the step it returned has ended. A success is always a {@link Value}. */
  public abstract Step resume(Outcome outcome) throws TclException;

  /** The frame that is the newest one while it runs, if it differs from its caller's. */
  public @Nullable CallFrame enteredFrame() {
    return null;
  }

  /** Pops itself and cleans up, running no more of its script, because its coroutine is deleted. */
  public void abandon(Completion reason) throws TclException {
    resume(reason);
  }

  /** Pushes and begins it at once, if its {@link #begin} cannot throw; else gives it back. */
  public Step beginAbove(Activation waiting) {
    return this;
  }

  /** Puts the locals that compiled code has unboxed back in their slots. */
  public void disturb() {}
}
