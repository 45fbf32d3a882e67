package org.piniontcl.thread.sync;

import java.util.concurrent.TimeUnit;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclException;
import org.piniontcl.thread.model.Blocking;
import org.piniontcl.thread.model.TclThread;

/** A condition variable. */
final class Condition {
  private long notifications;
  private int waiters;

  /**
   * Unlocks the mutex, waits for a notification, and locks the mutex again.
   *
   * @param millis how long to wait at most; for ever unless it is positive
   */
  void await(Interp interp, TclThread thread, Mutex mutex, long millis) throws TclException {
    long seen = enter();
    mutex.unlock(thread);
    try {
      long nanos = millis > 0 ? TimeUnit.MILLISECONDS.toNanos(millis) : Blocking.FOREVER;
      Blocking.until(interp, this, () -> notifications != seen, nanos);
    } finally {
      leave();
      mutex.lock(interp, thread);
    }
  }

  private synchronized long enter() {
    waiters++;
    return notifications;
  }

  private synchronized void leave() {
    waiters--;
  }

  synchronized void wakeAll() {
    notifications++;
    notifyAll();
  }

  synchronized boolean isAwaited() {
    return waiters > 0;
  }
}
