package org.piniontcl.engine;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;

/** Runs a step in another frame: an older one, or a new one that lasts as long as the step. */
final class FrameSwitch extends Activation {
  private final Trampoline trampoline;
  private final CallFrame frame;
  private final boolean isNew;
  private final Step step;

  /** What the step is called in an error's stack, if it appears there. */
  private final @Nullable String role;

  private final CallFrame previous;
  private final int levelsUpBefore;

  FrameSwitch(
      Trampoline trampoline, CallFrame frame, boolean isNew, Step step, @Nullable String role) {
    this.role = role;
    this.trampoline = trampoline;
    this.frame = frame;
    this.isNew = isNew;
    this.step = step;
    this.previous = trampoline.now.frame;
    this.levelsUpBefore = frame.levelsUp;
  }

  @Override
  Step begin() {
    if (isNew) {
      trampoline.enterFrame(frame);
    } else {
      frame.levelsUp = previous.level + previous.levelsUp - frame.level;
      trampoline.now.frame = frame;
    }
    return step;
  }

  @Override
  @Nullable CallFrame enteredFrame() {
    return isNew ? frame : null;
  }

  @Override
  Step resume(Outcome outcome) {
    trampoline.pop();
    if (isNew) {
      trampoline.leaveFrame(frame);
    }
    frame.levelsUp = levelsUpBefore;
    trampoline.now.frame = previous;
    return role == null ? outcome : outcome.within(role);
  }
}
