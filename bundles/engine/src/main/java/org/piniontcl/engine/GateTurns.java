package org.piniontcl.engine;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.internal.Turns;

/** The {@link Gate}, as one interpreter's commands and embedders see it. */
record GateTurns(Interpreter interp) implements Turns {
  @Override
  public <T extends @Nullable Object, E extends Exception> T exclusively(Work<T, E> work) throws E {
    interp.gate.enter();
    try {
      return work.perform();
    } finally {
      interp.gate.exit();
    }
  }

  @Override
  public <T extends @Nullable Object, E extends Exception> T outside(Work<T, E> work) throws E {
    Loans.Loan loan = interp.gate.loans.begin(interp);
    try {
      return work.perform();
    } finally {
      interp.gate.loans.end(loan);
    }
  }

  @Override
  public boolean tryRun(Runnable action) {
    if (!interp.gate.tryEnter()) {
      return false;
    }
    try {
      action.run();
      return true;
    } finally {
      interp.gate.exit();
    }
  }
}
