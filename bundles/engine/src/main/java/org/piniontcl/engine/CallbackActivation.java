package org.piniontcl.engine;

import java.util.Objects;
import org.piniontcl.api.Callback;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;

/** Waits for a step, to hand its outcome to a callback. */
final class CallbackActivation extends Activation {
  private final Interpreter interp;
  private final Step first;
  private final Callback callback;

  CallbackActivation(Interpreter interp, CallFrame frame, Step first, Callback callback) {
    super(frame);
    this.interp = interp;
    this.first = first;
    this.callback = callback;
  }

  @Override
  Step begin() {
    return first;
  }

  @Override
  Step resume(Outcome outcome) throws TclException {
    interp.trampoline.pop();
    return Objects.requireNonNull(callback.resume(interp, outcome), "a callback returned null");
  }
}
