package org.piniontcl.thread.sync;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.thread.model.Blocking;
import org.piniontcl.thread.model.TclThread;

/** A mutex that one thread holds at a time. */
public final class Mutex implements Lock {
  private final boolean recursive;
  private @Nullable TclThread owner;
  private int holds;

  public Mutex(boolean recursive) {
    this.recursive = recursive;
  }

  public void lock(Interp interp, TclThread thread) throws TclException {
    if (tryLock(thread)) {
      return;
    } else if (isExclusiveTo(thread)) {
      throw new TclException("locking the same exclusive mutex twice from the same thread");
    }
    Blocking.until(interp, this, () -> tryLock(thread));
  }

  private synchronized boolean tryLock(TclThread thread) {
    boolean free = owner == null || (recursive && owner == thread);
    if (free) {
      owner = thread;
      holds++;
    }
    return free;
  }

  /** False if it is not locked. As in Tcl, any thread may unlock one that is not recursive. */
  public synchronized boolean unlock(TclThread thread) {
    if (owner == null || (recursive && owner != thread)) {
      return false;
    } else if (--holds == 0) {
      owner = null;
      notifyAll();
    }
    return true;
  }

  /** Evaluates a script with the mutex locked, and unlocks it however that ends. */
  public Step evaluate(Interp interp, TclThread thread, Value script) throws TclException {
    lock(interp, thread);
    return Step.eval(script)
        .then(
            (in, outcome) -> {
              unlock(thread);
              return outcome.within("\"eval\" body");
            });
  }

  synchronized boolean isExclusiveTo(TclThread thread) {
    return !recursive && owner == thread;
  }

  @Override
  public synchronized boolean isHeld() {
    return owner != null;
  }
}
