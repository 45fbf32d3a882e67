package org.piniontcl.commands.data.list;

/** Longs that sort as keys do, so that most comparisons need not go to the keys' memory. */
final class Ranks {
  private static final int WIDE = 0xff;

  private Ranks() {}

  static long of(double number) {
    long bits = Double.doubleToLongBits(number + 0.0); // The sum makes -0.0 equal to 0.0.
    return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
  }

  /** Ranks strings by their first characters after those that all of them start with. */
  static void fill(long[] ranks, String[] keys) {
    int shared = keys[0].length();
    for (String key : keys) {
      int same = 0;
      while (same < shared && same < key.length() && key.charAt(same) == keys[0].charAt(same)) {
        same++;
      }
      shared = same;
    }
    for (int i = 0; i < keys.length; i++) {
      ranks[i] = of(keys[i], shared);
    }
  }

  /** A byte for each character. Wide ones are not told apart, so nothing after one counts. */
  private static long of(String key, int from) {
    long rank = 0;
    int unit = 0;
    for (int i = 0; i < Long.BYTES && from + i < key.length() && unit != WIDE; i++) {
      unit = Math.min(key.charAt(from + i), WIDE);
      rank |= (long) unit << (Long.SIZE - Byte.SIZE * (i + 1));
    }
    return rank + Long.MIN_VALUE;
  }
}
