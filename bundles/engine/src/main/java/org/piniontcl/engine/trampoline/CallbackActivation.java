package org.piniontcl.engine.trampoline;

import java.util.Objects;
import org.piniontcl.api.Callback;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.engine.frame.CallFrame;

/** Waits for a step, to hand its outcome to a callback. */
public final class CallbackActivation extends Activation {
  private final Trampoline trampoline;
  private final Step first;
  private final Callback callback;

  public CallbackActivation(Trampoline trampoline, CallFrame frame, Step first, Callback callback) {
    super(frame);
    this.trampoline = trampoline;
    this.first = first;
    this.callback = callback;
  }

  @Override
  public Step begin() {
    return first;
  }

  @Override
  public Step resume(Outcome outcome) throws TclException {
    trampoline.pop();
    return Objects.requireNonNull(
        callback.resume(trampoline.interp, outcome), "a callback returned null");
  }
}
