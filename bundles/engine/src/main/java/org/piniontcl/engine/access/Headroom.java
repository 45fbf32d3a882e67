package org.piniontcl.engine.access;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;

/**
 * A part of the heap that is kept back for all the JVM's threads while the heap is filling.
 *
 * <p>It is only softly reachable, so the collector gives it up before it fails any allocation, on
 * whichever thread. That leaves time to stop a script. Unlike a threshold on the heap's usage, it
 * is not deceived by garbage that is yet to be collected.
 */
final class Headroom {
  static final Headroom OF_THIS_JVM = new Headroom();

  private static final int BLOCKS = 32;
  private static final int FRACTION = 8;

  /** A large heap keeps back this much, or {@link #LEAST_FRACTION} if that is more. */
  private static final long AMPLE = 128 << 20;

  private static final int LEAST_FRACTION = 64;

  /** An array's header. Without it, blocks fill G1's regions with no gaps. */
  private static final int HEADER_BYTES = 32;

  /** What may count as free and yet hold no block, being the ends of G1's regions. */
  private static final int UNUSABLE = 2 << 20;

  private final long maxHeap = Runtime.getRuntime().maxMemory();
  private final long size = Math.max(Math.min(maxHeap / FRACTION, AMPLE), maxHeap / LEAST_FRACTION);
  private final int blockSize = (int) Math.min(size / BLOCKS, 1 << 30);
  private final List<SoftReference<byte[]>> blocks = new ArrayList<>();

  private int shortages;
  private long usedAtShortage;
  private long roomAtShortage;

  /**
   * The heap, without the headroom.
   *
   * @param used bytes, garbage included
   * @param shortages how often the heap has been found full
   * @param room the bytes that were free the last time
   */
  record Reading(long used, int shortages, long room) {}

  private Headroom() {}

  static long used() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  long maxHeap() {
    return maxHeap;
  }

  /** Keeps the headroom back, or as much as can be spared, and tells how the heap stands. */
  synchronized Reading maintain() {
    boolean partial = blocks.size() < BLOCKS;
    if (!isIntact() || (partial && usedByOthers() < usedAtShortage - size)) {
      retake();
    }
    return new Reading(usedByOthers(), shortages, roomAtShortage);
  }

  private long usedByOthers() {
    return used() - (long) blocks.size() * blockSize;
  }

  /** Reading a soft reference also keeps it from being cleared for its age. */
  private boolean isIntact() {
    for (SoftReference<byte[]> block : blocks) {
      if (block.get() == null) {
        return false;
      }
    }
    return !blocks.isEmpty();
  }

  /** Takes more than it keeps. If even that fits, the heap is not full. */
  private void retake() {
    int lost = isIntact() ? 0 : blocks.size();
    blocks.clear();
    int wanted = BLOCKS + BLOCKS / 2;
    if (lost > 0 && lost < BLOCKS && maxHeap - used() < size) {
      // The heap was short before, and filling it to the brim again would only endanger the host.
      noteShortage(lost);
    } else if (!hasSpaceForBlock()) {
      if (lost > 0) {
        noteShortage(lost);
      }
    } else {
      int fitted = fill(wanted);
      if (fitted == wanted) {
        blocks.subList(BLOCKS, wanted).clear();
      } else {
        noteShortage(fitted);
      }
    }
  }

  private void noteShortage(int freeBlocks) {
    blocks.clear();
    shortages++;
    usedAtShortage = used();
    roomAtShortage = (long) Math.max(1, freeBlocks) * blockSize;
    fill(freeBlocks / 2);
  }

  /** Gives how many blocks there were when the collector needed them, or else the count. */
  private int fill(int count) {
    blocks.clear();
    try {
      while (blocks.size() < count && hasSpaceForBlock()) {
        blocks.add(new SoftReference<>(new byte[blockSize - HEADER_BYTES]));
        if (!isIntact()) {
          return blocks.size() - 1;
        }
      }
    } catch (OutOfMemoryError full) {
      // What fitted is the answer.
    }
    return blocks.size();
  }

  /** Any block but the first can make room for itself, by having the others cleared. */
  private boolean hasSpaceForBlock() {
    return !blocks.isEmpty() || maxHeap - used() > 2L * blockSize + UNUSABLE;
  }
}
