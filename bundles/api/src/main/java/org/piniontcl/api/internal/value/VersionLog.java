package org.piniontcl.api.internal.value;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import org.piniontcl.api.internal.VarHandles;

/**
 * Keeps the versions of an array apart. The newest version owns the array; each overwritten slot
 * leaves a record from which older versions can be rebuilt.
 *
 * <p>Writers hold the lock, and raise the version before they overwrite. Readers take no lock: they
 * read first, and then ask whether their version {@link #isCurrent}. Slots outside the claimed
 * range belong to no version yet, so filling one needs no record.
 */
final class VersionLog {
  private static final VarHandle LOCKED = VarHandles.intField(MethodHandles.lookup(), "locked");
  private static final int FIRST_RECORDS = 8;
  private static final int[] NO_SLOTS = {};

  @SuppressWarnings("unused") // Through LOCKED.
  private int locked;

  private int version;
  private int claimedFrom;
  private int claimedTo;

  /** Record v turns version v + 1 back into v. */
  private int[] slots = NO_SLOTS;

  private Object overwritten = NO_SLOTS;

  VersionLog(int claimedFrom, int claimedTo) {
    this.claimedFrom = claimedFrom;
    this.claimedTo = claimedTo;
  }

  /** Whether all that the caller has just read from the array belongs to this version. */
  boolean isCurrent(int expected) {
    VarHandle.acquireFence();
    return version == expected;
  }

  /** Takes the lock, unless the version is an old one or another thread has it. */
  boolean tryLock(int expected) {
    if (!LOCKED.compareAndSet(this, 0, 1)) {
      return false;
    }
    if (version != expected) {
      unlock();
      return false;
    }
    return true;
  }

  void unlock() {
    LOCKED.setRelease(this, 0);
  }

  /** Under the lock: takes the slot if it is the first free one on either side. */
  boolean claim(int slot) {
    if (slot == claimedTo) {
      claimedTo++;
      return true;
    }
    if (slot == claimedFrom - 1) {
      claimedFrom--;
      return true;
    }
    return false;
  }

  /** Under the lock: records a slot that is about to be overwritten, and starts a new version. */
  void record(Object array, int slot) {
    if (version == slots.length) {
      growRecords(array);
    }
    slots[version] = slot;
    ElementArrays.move(array, slot, overwritten, version);
    version++;
    VarHandle.storeStoreFence();
  }

  private void growRecords(Object array) {
    int capacity = Math.max(FIRST_RECORDS, Sizes.withRoom(version));
    Object larger = ElementArrays.allocateLike(array, capacity);
    if (version > 0) {
      System.arraycopy(overwritten, 0, larger, 0, version);
    }
    overwritten = larger;
    slots = Arrays.copyOf(slots, capacity);
  }

  /** A copy of some slots as they were in a version. */
  Object restore(Object array, int from, int count, int wanted) {
    Object copy = ElementArrays.allocateLike(array, count);
    while (!LOCKED.compareAndSet(this, 0, 1)) {
      Thread.onSpinWait();
    }
    try {
      System.arraycopy(array, from, copy, 0, count);
      for (int v = version - 1; v >= wanted; v--) {
        int index = slots[v] - from;
        if (index >= 0 && index < count) {
          ElementArrays.move(overwritten, v, copy, index);
        }
      }
    } finally {
      unlock();
    }
    return copy;
  }
}
