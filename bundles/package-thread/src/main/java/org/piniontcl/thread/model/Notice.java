package org.piniontcl.thread.model;

import org.piniontcl.api.Interp;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.Value;

/** A message that wants no answer. If its step fails, that is a background error. */
record Notice(Step step) implements Message {
  @Override
  public Step start(Interp interp) {
    return step.then(
        (in, outcome) -> {
          if (outcome.code() == Outcome.ERROR) {
            in.events().backgroundError(outcome);
          }
          return Value.empty();
        });
  }

  @Override
  public void finished(Outcome outcome) {}

  @Override
  public void dropped() {}
}
