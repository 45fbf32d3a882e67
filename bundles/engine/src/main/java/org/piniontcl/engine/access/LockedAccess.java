package org.piniontcl.engine.access;

import org.jspecify.annotations.Nullable;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.interp.ThreadAccess;

/** The {@link InterpreterLock}, as one interpreter's commands and embedders see it. */
public record LockedAccess(InterpreterLock lock, InterpInternals interp) implements ThreadAccess {

  @Override
  public <T extends @Nullable Object, E extends Exception> T exclusively(Work<T, E> work) throws E {
    lock.enter();
    try {
      return work.perform();
    } finally {
      lock.exit();
    }
  }

  @Override
  public <T extends @Nullable Object, E extends Exception> T outside(Work<T, E> work) throws E {
    CallbackAccess.Loan loan = lock.callbacks.begin(interp);
    try {
      return work.perform();
    } finally {
      lock.callbacks.end(loan);
    }
  }

  @Override
  public boolean tryRun(Runnable action) {
    if (!lock.tryEnter()) {
      return false;
    }
    try {
      action.run();
      return true;
    } finally {
      lock.exit();
    }
  }
}
