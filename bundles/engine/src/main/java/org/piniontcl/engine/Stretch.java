package org.piniontcl.engine;

/** Instructions that were compiled together, and how that code has fared. */
final class Stretch {
  /**
   * Misses count for this long. Rarer ones cost less than new code would, which has to earn
   * HotSpot's attention all over again.
   */
  private static final long WINDOW_NANOS = 20_000_000;

  final int start;
  final int end;

  /** How often these instructions were compiled before. */
  final int generation;

  /** The version of the profile that it was made from. */
  final int version;

  private long windowStart;
  private int recentMisses;

  Stretch(int start, int end, int generation, int version) {
    this.start = start;
    this.end = end;
    this.generation = generation;
    this.version = version;
  }

  /** Counts a miss, and tells whether there have been more than this many in a short time. */
  boolean missesOften(int patience) {
    if (recentMisses++ == 0) {
      windowStart = System.nanoTime();
    }
    if (recentMisses <= patience) {
      return false;
    }
    recentMisses = 0;
    return System.nanoTime() - windowStart < WINDOW_NANOS << generation;
  }
}
