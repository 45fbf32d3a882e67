package org.piniontcl.osgi.service;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.osgi.framework.AllServiceListener;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.ServiceEvent;
import org.osgi.framework.SynchronousBundleListener;

/** Counts the bundles and services that arrive, for the scripts that wait for one of them. */
final class Arrivals implements SynchronousBundleListener, AllServiceListener {
  /** Bundles come in batches, and this long a gap is taken for the end of one. */
  private static final long QUIET_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

  private static final long LONGEST_BATCH_NANOS = TimeUnit.SECONDS.toNanos(5);

  /** What a script registers before it fails is no reason for it, or another, to try again. */
  private final Set<Thread> ignored = ConcurrentHashMap.newKeySet();

  private long count;
  private long lastNanos = System.nanoTime();

  @Override
  public void bundleChanged(BundleEvent event) {
    int arriving = BundleEvent.INSTALLED | BundleEvent.RESOLVED | BundleEvent.STARTED;
    if ((event.getType() & arriving) != 0) {
      note();
    }
  }

  @Override
  public void serviceChanged(ServiceEvent event) {
    if (event.getType() == ServiceEvent.REGISTERED) {
      note();
    }
  }

  void ignoreThisThread(boolean ignore) {
    if (ignore) {
      ignored.add(Thread.currentThread());
    } else {
      ignored.remove(Thread.currentThread());
    }
  }

  synchronized void note() {
    if (!ignored.contains(Thread.currentThread())) {
      count++;
      lastNanos = System.nanoTime();
      notifyAll();
    }
  }

  synchronized long count() {
    return count;
  }

  /** Has those that wait ask again whether to give up. */
  synchronized void wake() {
    notifyAll();
  }

  synchronized void awaitMoreThan(long seen, BooleanSupplier givesUp) throws InterruptedException {
    while (count == seen && !givesUp.getAsBoolean()) {
      wait();
    }
  }

  /** Waits a moment, and then for as long as more keep arriving. */
  synchronized void awaitQuiet(BooleanSupplier givesUp) throws InterruptedException {
    long start = System.nanoTime();
    while (!givesUp.getAsBoolean()) {
      long end = Math.min(Math.max(0, lastNanos - start) + QUIET_NANOS, LONGEST_BATCH_NANOS);
      long left = end - (System.nanoTime() - start);
      if (left <= 0) {
        return;
      }
      TimeUnit.NANOSECONDS.timedWait(this, left);
    }
  }
}
