package org.piniontcl.thread.model;

import java.util.function.BooleanSupplier;

/**
 * Keeps one thread awake for a moment before it sleeps, since waking it costs more than a short
 * script does. Spinning only wastes time while the other thread has no core, so it backs off.
 */
final class Spinner {
  private static final long SPIN_NANOS = 30_000;
  private static final int MAX_BACK_OFF = 256;

  private int backOff;
  private int turnsToSkip;

  void spinUntil(BooleanSupplier hasCome) {
    if (turnsToSkip > 0) {
      turnsToSkip--;
      return;
    }
    long start = System.nanoTime();
    while (!hasCome.getAsBoolean()) {
      if (System.nanoTime() - start > SPIN_NANOS) {
        turnsToSkip = backOff;
        backOff = Math.min(2 * backOff + 1, MAX_BACK_OFF);
        return;
      }
      Thread.onSpinWait();
    }
    backOff = 0;
  }
}
