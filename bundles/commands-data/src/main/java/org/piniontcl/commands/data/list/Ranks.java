package org.piniontcl.commands.data.list;

import java.util.function.IntFunction;
import org.piniontcl.api.TclException;
import org.piniontcl.spi.interp.InterpInternals;

/** Longs that sort as keys do, so that most comparisons need not go to the keys' memory. */
final class Ranks {
  private static final int WIDE = 0xff;
  private static final int MAX_SHARED = 256;
  private static final int SAFE_POINT_MASK = 0xff;

  private Ranks() {}

  static long of(double number) {
    long bits = Double.doubleToLongBits(number + 0.0); // The sum makes -0.0 equal to 0.0.
    return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
  }

  /**
   * Ranks strings by their first characters after those that all of them start with. Each key is
   * asked for twice, which costs the collector less than keeping them all.
   */
  static void fill(InterpInternals interp, long[] ranks, IntFunction<String> keys)
      throws TclException {
    String first = keys.apply(0);
    int shared = Math.min(first.length(), MAX_SHARED);
    for (int i = 1; i < ranks.length && shared > 0; i++) {
      pause(interp, i);
      String key = keys.apply(i);
      int same = 0;
      while (same < shared && same < key.length() && key.charAt(same) == first.charAt(same)) {
        same++;
      }
      shared = same;
    }
    for (int i = 0; i < ranks.length; i++) {
      pause(interp, i);
      ranks[i] = of(keys.apply(i), shared);
    }
  }

  private static void pause(InterpInternals interp, int done) throws TclException {
    if ((done & SAFE_POINT_MASK) == SAFE_POINT_MASK) {
      interp.safePoint();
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
