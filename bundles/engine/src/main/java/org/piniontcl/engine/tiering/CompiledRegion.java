package org.piniontcl.engine.tiering;

/** Instructions that were compiled together, and how that code has fared. */
final class CompiledRegion {
  /**
   * Guard failures count for this long. Rarer ones cost less than new code would, which has to earn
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

  CompiledRegion(int start, int end, int generation, int version) {
    this.start = start;
    this.end = end;
    this.generation = generation;
    this.version = version;
  }

  /**
   * Counts a guard failure, and tells whether there have been more than this many in a short time.
   */
  boolean failsOften(int patience) {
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
