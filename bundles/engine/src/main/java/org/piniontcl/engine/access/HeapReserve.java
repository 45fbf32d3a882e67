package org.piniontcl.engine.access;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * Memory that a running script cannot have, so that there is room to end it when the heap fills.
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

  /** A look at the heap is costly, and tells nothing new until the collector has cleared this. */
  private WeakReference<Object> lastLook = new WeakReference<>(null);

  /** Right after an {@link OutOfMemoryError}, when the heap holds no garbage. */
  public static boolean isHeapFull() {
    long max = Runtime.getRuntime().maxMemory();
    return max - used() < max / MARGIN;
  }

  private static long used() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  /**
   * Sets the memory aside, unless the heap is so empty that it can wait, or too full to give it.
   */
  void take() {
    if (held != null) {
      return;
    }
    held = resting.get();
    if (held != null || !lastLook.refersTo(null)) {
      return;
    }
    lastLook = new WeakReference<>(new Object());
    long max = Runtime.getRuntime().maxMemory();
    if (used() > max / MARGIN && !isHeapFull()) {
      try {
        held = new byte[(int) Math.max(LEAST, Math.min(MOST, max / REGIONS))];
        resting = new WeakReference<>(held);
      } catch (OutOfMemoryError fragmented) {
        // The script may need less than this, so it goes on.
      }
    }
  }

  /** Lets the collector have the memory, which an idle interpreter does not need either. */
  public void release() {
    held = null;
  }
}
