package org.piniontcl.engine.access;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * Tells when an evaluation is filling the heap: the heap is full, it has grown while the evaluation
 * ran, and the evaluation has allocated enough to be the cause.
 */
public final class HeapWatch {
  /** What to do about the evaluation. Each shortage that it causes gets a harsher answer. */
  enum Verdict {
    GO_ON,
    RAISE_ERROR,
    UNWIND,
    UNWIND_WITH_RELATIVES
  }

  /** After a collection in a heap that is not nearly empty, this many safe points in a row poll. */
  private static final int ALERT_POLLS = 4096;

  /** A collection may promote the sentinel in place of clearing it, so some looks need none. */
  private static final int POLLS_BETWEEN_LOOKS = 64;

  public final HeapReserve reserve = new HeapReserve();

  /** Cleared by the next collection. */
  private WeakReference<Object> sentinel = new WeakReference<>(new Object());

  private int pollsUntilLook = POLLS_BETWEEN_LOOKS;
  private int alertPolls;

  /** Null until the evaluation meets a heap that is filling. */
  private @Nullable Growth growth;

  /** What has happened to the heap during one evaluation. */
  private static final class Growth {
    final Thread thread = Thread.currentThread();
    final long allocatedBefore = AllocationCounter.ofThisThread();
    long leastUsed = Long.MAX_VALUE;
    int shortagesSeen;
    int offences;

    /** Below this usage, the script has freed what it was blamed for. */
    long forgivenAt;

    Growth(int shortages) {
      shortagesSeen = shortages;
    }

    Verdict judge(Headroom.Reading heap) {
      leastUsed = Math.min(leastUsed, heap.used());
      if (heap.used() < forgivenAt) {
        offences = 0;
      }
      boolean shortage = heap.shortages() != shortagesSeen;
      shortagesSeen = heap.shortages();
      if (!shortage
          || heap.used() - leastUsed < heap.room() / 2
          || !hasAllocated(heap.room() / 2)) {
        return Verdict.GO_ON;
      }
      forgivenAt = heap.used() - heap.room();
      offences = Math.min(offences + 1, Verdict.UNWIND_WITH_RELATIVES.ordinal());
      return Verdict.values()[offences];
    }

    private boolean hasAllocated(long bytes) {
      return allocatedBefore == AllocationCounter.UNKNOWN
          || thread != Thread.currentThread()
          || AllocationCounter.ofThisThread() - allocatedBefore >= bytes;
    }
  }

  /** Whether the heap could fill within a few safe points, so that each should poll. */
  boolean isAlert() {
    return alertPolls > 0;
  }

  Verdict poll() {
    if (alertPolls > 0) {
      alertPolls--;
    }
    boolean collected = sentinel.get() == null;
    return collected || --pollsUntilLook < 0 ? look(collected) : Verdict.GO_ON;
  }

  private Verdict look(boolean collected) {
    pollsUntilLook = POLLS_BETWEEN_LOOKS;
    sentinel = new WeakReference<>(new Object());
    long used = Headroom.used();
    long quarter = Headroom.OF_THIS_JVM.maxHeap() / 4;
    if (collected) {
      reserve.take();
      alertPolls = used > quarter ? ALERT_POLLS : 0;
    }
    // Between collections, much of what is used may be garbage.
    if (used < (collected ? 2 : 3) * quarter) {
      growth = collected ? null : growth;
      return Verdict.GO_ON;
    }
    Headroom.Reading heap = Headroom.OF_THIS_JVM.maintain();
    if (growth == null) {
      growth = new Growth(heap.shortages());
    }
    return growth.judge(heap);
  }

  /** The outermost evaluation has ended. */
  public void rest() {
    growth = null;
    alertPolls = 0;
    reserve.release();
  }
}
