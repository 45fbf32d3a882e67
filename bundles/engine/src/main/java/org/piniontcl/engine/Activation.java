package org.piniontcl.engine;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.internal.Completion;

/**
 * A piece of work in progress, on the heap: what a frame of the Java stack would be in a recursive
 * interpreter. Returned as a step, it is pushed and begun. It pops itself when it ends.
 */
abstract class Activation extends Step {
  /** The frame whose variables are in scope while it is on top. */
  final CallFrame frame;

  @Nullable Activation caller;

  Activation(CallFrame frame) {
    this.frame = frame;
  }

  /** Starts the work, once it is on top of the trampoline. */
  abstract Step begin() throws TclException;

  /** Goes on, now that the step it returned has ended. A success is always a {@link Value}. */
  abstract Step resume(Outcome outcome) throws TclException;

  /** The frame that is the newest one while it runs, if it differs from its caller's. */
  @Nullable CallFrame enteredFrame() {
    return null;
  }

  /** Pops itself and cleans up, running no more of its script, because its coroutine is deleted. */
  void abandon(Completion reason) throws TclException {
    resume(reason);
  }
}
