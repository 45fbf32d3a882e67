package org.piniontcl.engine.trampoline;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.engine.frame.CallFrame;

/** Runs a step in another frame: an older one, or a new one that lasts as long as the step. */
public final class FrameSwitch extends Activation {
  private final Trampoline trampoline;

  private final boolean isNew;
  private final Step step;

  /** What the step is called in an error's stack, if it appears there. */
  private final @Nullable String role;

  private final int levelsUpBefore;

  public FrameSwitch(
      Trampoline trampoline, CallFrame frame, boolean isNew, Step step, @Nullable String role) {
    super(frame);
    this.role = role;
    this.trampoline = trampoline;

    this.isNew = isNew;
    this.step = step;

    this.levelsUpBefore = frame.levelsUp;
  }

  @Override
  public Step begin() {
    if (isNew) {
      frame.enter();
    } else {
      CallFrame previous = Objects.requireNonNull(caller).frame;
      frame.levelsUp = previous.level + previous.levelsUp - frame.level;
    }
    return step;
  }

  @Override
  public @Nullable CallFrame enteredFrame() {
    return isNew ? frame : null;
  }

  @Override
  public Step resume(Outcome outcome) {
    trampoline.pop();
    if (isNew) {
      frame.leave();
    }
    frame.levelsUp = levelsUpBefore;

    return role == null ? outcome : outcome.within(role);
  }
}
