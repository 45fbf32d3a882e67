package org.piniontcl.thread.sync;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclException;
import org.piniontcl.thread.model.Blocking;
import org.piniontcl.thread.model.TclThread;

/** A mutex for many readers or one writer. A waiting writer goes before new readers. */
final class ReadWriteMutex implements Lock {
  /** A thread that has locked it twice is here twice. */
  private final List<TclThread> readers = new ArrayList<>();

  private @Nullable TclThread writer;
  private int waitingWriters;

  void lockForReading(Interp interp, TclThread thread) throws TclException {
    refuseWriter(thread, "read-locking already write-locked mutex from the same thread");
    Blocking.until(
        interp,
        this,
        () ->
            writer == null
                && (waitingWriters == 0 || readers.contains(thread))
                && readers.add(thread));
  }

  void lockForWriting(Interp interp, TclThread thread) throws TclException {
    refuseWriter(thread, "write-locking the same read-write mutex twice from the same thread");
    countWaitingWriter(1);
    try {
      Blocking.until(interp, this, () -> tryWriting(thread));
    } finally {
      countWaitingWriter(-1);
    }
  }

  private synchronized void refuseWriter(TclThread thread, String message) throws TclException {
    if (writer == thread) {
      throw new TclException(message);
    }
  }

  private synchronized void countWaitingWriter(int change) {
    waitingWriters += change;
    notifyAll();
  }

  private synchronized boolean tryWriting(TclThread thread) {
    boolean free = !isHeld();
    if (free) {
      writer = thread;
    }
    return free;
  }

  /** False if it is not locked. As in Tcl, a thread may unlock it for another. */
  synchronized boolean unlock(TclThread thread) {
    if (!isHeld()) {
      return false;
    } else if (writer != null) {
      writer = null;
    } else if (!readers.remove(thread)) {
      readers.remove(0);
    }
    notifyAll();
    return true;
  }

  @Override
  public synchronized boolean isHeld() {
    return writer != null || !readers.isEmpty();
  }
}
