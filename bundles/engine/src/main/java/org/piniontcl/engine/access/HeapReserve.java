package org.piniontcl.engine.access;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * Memory that a running script cannot have, so that there is room to end it if one command fills
 * the heap, {@link Headroom} and all.
 */
public final class HeapReserve {
  private static final long LEAST = 1 << 20;
  private static final long MOST = 32 << 20;

  /** G1 gives out whole regions, which are up to this fraction of the heap. */
  private static final int REGIONS = 1024;

  /** The heap counts as nearly empty, or as full, within this fraction of either end. */
  private static final int MARGIN = 8;

  private byte @Nullable [] held;
  private WeakReference<byte[]> resting = new WeakReference<>(null);

  /** Right after an {@link OutOfMemoryError}, when the heap holds no garbage. */
  public static boolean isHeapFull() {
    long max = Runtime.getRuntime().maxMemory();
    return max - Headroom.used() < max / MARGIN;
  }

  /**
   * Sets the memory aside, unless the heap is so empty that it can wait, or too full to give it.
   */
  void take() {
    resume();
    if (held != null) {
      return;
    }
    long max = Runtime.getRuntime().maxMemory();
    long used = Headroom.used();
    if (used > max / MARGIN && max - used > 2 * (max / MARGIN)) {
      try {
        held = new byte[(int) Math.max(LEAST, Math.min(MOST, max / REGIONS))];
        resting = new WeakReference<>(held);
      } catch (OutOfMemoryError fragmented) {
        // The script may need less than this, so it goes on.
      }
    }
  }

  /** Takes back what was released, if the collector has not had it. */
  public void resume() {
    if (held == null) {
      held = resting.get();
    }
  }

  /** Lets the collector have the memory, which an idle interpreter does not need either. */
  public void release() {
    held = null;
  }
}
