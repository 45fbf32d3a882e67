package org.piniontcl.commands.io.event;

import java.io.IOException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Puts the interpreter's thread to sleep until a time, a socket, or another thread wakes it. */
final class Sleeper {
  private static final long NANOS_PER_MILLI = 1_000_000;

  private final Semaphore wakeups = new Semaphore(0);
  private volatile @Nullable Selector selecting;

  /** From any thread: ends the sleep under way, or else the next one. */
  void wake() {
    if (wakeups.availablePermits() == 0) {
      wakeups.release();
    }
    Selector selector = selecting;
    if (selector != null) {
      selector.wakeup();
    }
  }

  void sleep(long nanos) {
    try {
      if (wakeups.tryAcquire(nanos, TimeUnit.NANOSECONDS)) {
        wakeups.drainPermits();
      }
    } catch (InterruptedException interrupt) {
      // The next safe point turns it into an error.
      Thread.currentThread().interrupt();
    }
  }

  /** Like {@link #sleep}, but also ends for the selector's keys, and reports those. */
  void select(Selector selector, long nanos, Consumer<SelectionKey> onReady) throws IOException {
    selecting = selector;
    try {
      if (nanos <= 0 || wakeups.drainPermits() > 0) {
        selector.selectNow(onReady);
      } else {
        selector.select(onReady, (nanos - 1) / NANOS_PER_MILLI + 1);
      }
    } finally {
      selecting = null;
    }
  }
}
