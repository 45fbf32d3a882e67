package org.piniontcl.api.internal.value;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;

/** An integer that fits in a long, spelt in plain decimal. */
public final class IntValue extends Value {
  private static final int CACHE_LOW = -128;
  private static final int CACHE_HIGH = 1024;
  private static final IntValue[] CACHE = fillCache();

  public static final IntValue ZERO = valueOf(0);
  public static final IntValue ONE = valueOf(1);

  public final long value;
  private @Nullable String string;

  private IntValue(long value) {
    this.value = value;
  }

  public static IntValue valueOf(long value) {
    return value >= CACHE_LOW && value < CACHE_HIGH
        ? CACHE[(int) value - CACHE_LOW]
        : new IntValue(value);
  }

  private static IntValue[] fillCache() {
    IntValue[] cache = new IntValue[CACHE_HIGH - CACHE_LOW];
    for (int i = 0; i < cache.length; i++) {
      cache[i] = new IntValue((long) i + CACHE_LOW);
    }
    return cache;
  }

  /** The hash code of the string, without making it. */
  int stringHash() {
    if (value < 0 || string != null) {
      return toString().hashCode();
    }
    int hash = 0;
    int weight = 1;
    long rest = value;
    do {
      hash += weight * ('0' + (int) (rest % 10));
      weight *= 31;
      rest /= 10;
    } while (rest != 0);
    return hash;
  }

  @Override
  public String toString() {
    String known = string;
    if (known == null) {
      known = Long.toString(value);
      string = known;
    }
    return known;
  }
}
