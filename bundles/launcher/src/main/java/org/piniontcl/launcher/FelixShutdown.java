package org.piniontcl.launcher;

import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleException;
import org.osgi.framework.launch.Framework;

/**
 * Stops Felix and deletes its storage when the JVM ends. After a signal the framework may still be
 * starting, so this first has the start break off between two bundles.
 */
final class FelixShutdown implements Runnable {
  private static final long PATIENCE_MILLIS = 5000;

  private final CountDownLatch starting = new CountDownLatch(1);
  private volatile boolean requested;
  private volatile @Nullable FelixStorage storage;
  private volatile @Nullable Framework framework;

  private FelixShutdown() {}

  /** The caller must call {@link #startIsOver}, however the start ends. */
  static FelixShutdown register() {
    FelixShutdown shutdown = new FelixShutdown();
    Runtime.getRuntime().addShutdownHook(new Thread(shutdown, "pinion-stop"));
    return shutdown;
  }

  void discards(FelixStorage made) {
    storage = made;
  }

  void stops(Framework made) {
    framework = made;
  }

  void checkNotRequested() throws LaunchException {
    if (requested) {
      throw new LaunchException("Felix was stopped as it started");
    }
  }

  void startIsOver() {
    starting.countDown();
  }

  @Override
  public void run() {
    requested = true;
    try {
      // A deployed bundle can hold up the start for good. Its storage goes all the same.
      boolean unused = starting.await(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
      Framework running = framework;
      if (running != null) {
        running.stop();
        running.waitForStop(PATIENCE_MILLIS);
      }
      FelixStorage used = storage;
      if (used != null) {
        used.discard();
      }
    } catch (BundleException | IOException | InterruptedException e) {
      System.err.println("pinion: cannot stop Felix and remove its temporary folder: " + e);
    }
  }
}
