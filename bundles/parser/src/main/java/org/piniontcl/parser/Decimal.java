package org.piniontcl.parser;

import java.math.BigInteger;

/**
 * The number {@code digits} times ten to the {@code exponent}.
 *
 * <p>{@link #shortest} uses Raffaello Giulietti's Schubfach method, since {@code Double.toString}
 * gives too many digits before Java 19 and never fewer than two after.
 */
record Decimal(long digits, int exponent) {
  private static final int FRACTION_BITS = 52;
  private static final long HIDDEN_BIT = 1L << FRACTION_BITS;
  private static final int MIN_BINARY_EXPONENT = -1074;

  /** Returns the decimal of fewest digits, then the closest, that reads as the positive double. */
  static Decimal shortest(double value) {
    // Up to 15 digits, at most one decimal reads as a given double. Everyday values end here.
    if (value < 1e9) {
      double millionths = Math.rint(value * 1e6);
      if (millionths / 1e6 == value) {
        return stripped((long) millionths, -6);
      }
    }
    long bits = Double.doubleToRawLongBits(value);
    long fraction = bits & (HIDDEN_BIT - 1);
    int biased = (int) (bits >>> FRACTION_BITS);
    return biased == 0
        ? search(fraction, MIN_BINARY_EXPONENT)
        : search(fraction | HIDDEN_BIT, MIN_BINARY_EXPONENT + biased - 1);
  }

  private static Decimal search(long significand, int binaryExponent) {
    // Below a power of two the neighbouring double is half as far away.
    boolean lopsided = significand == HIDDEN_BIT && binaryExponent > MIN_BINARY_EXPONENT;
    // The floor of log10 of the rounding interval's width, in fixed point.
    int exponent =
        (int) ((binaryExponent * 661_971_961_083L - (lopsided ? 274_743_187_321L : 0)) >> 41);
    int shift = binaryExponent + Powers.floorLog2(-exponent) + 2;

    // The value and the ends of its interval, in quarters of ten to the exponent.
    long quarters = significand << 2;
    long open = significand & 1;
    long middle = Powers.divide(quarters << shift, exponent);
    long low = Powers.divide((quarters - (lopsided ? 1 : 2)) << shift, exponent) + open;
    long high = Powers.divide((quarters + 2) << shift, exponent) - open;

    long floor = middle >> 2;
    long tens = floor - floor % 10;
    if ((low <= tens << 2) != ((tens + 10) << 2 <= high)) {
      return stripped(low <= tens << 2 ? tens : tens + 10, exponent);
    }
    if ((low <= floor << 2) != ((floor + 1) << 2 <= high)) {
      return stripped(low <= floor << 2 ? floor : floor + 1, exponent);
    }
    long beyondHalf = (middle & 3) - 2;
    boolean down = beyondHalf < 0 || (beyondHalf == 0 && (floor & 1) == 0);
    return stripped(down ? floor : floor + 1, exponent);
  }

  private static Decimal stripped(long digits, int exponent) {
    long rest = digits;
    int zeros = 0;
    while (rest % 10 == 0) {
      rest /= 10;
      zeros++;
    }
    return new Decimal(rest, exponent + zeros);
  }

  /** Reciprocals of the powers of ten to 126 bits, worked out on first use. */
  private static final class Powers {
    private static final int MIN = -324;
    private static final int MAX = 292;
    private static final long[] HIGH = new long[MAX - MIN + 1];
    private static final long[] LOW = new long[MAX - MIN + 1];

    static {
      // Enough bits that the quotients below still have 126 exact ones.
      int precision = 1200;
      BigInteger power = BigInteger.ONE.shiftLeft(precision);
      for (int exponent = 0; exponent <= MAX; exponent++) {
        store(exponent, power);
        power = power.divide(BigInteger.TEN);
      }
      power = BigInteger.TEN;
      for (int exponent = -1; exponent >= MIN; exponent--) {
        store(exponent, power);
        power = power.multiply(BigInteger.TEN);
      }
    }

    private Powers() {}

    private static void store(int exponent, BigInteger reciprocal) {
      BigInteger top = reciprocal.shiftRight(reciprocal.bitLength() - 126).add(BigInteger.ONE);
      HIGH[exponent - MIN] = top.shiftRight(63).longValue();
      LOW[exponent - MIN] = top.longValue() & Long.MAX_VALUE;
    }

    /** Returns the floor of log2 of ten to the exponent. */
    static int floorLog2(int exponent) {
      return (int) ((exponent * 913_124_641_741L) >> 38);
    }

    /** Divides by ten to the exponent, up to a power of two. An inexact result is made odd. */
    static long divide(long value, int exponent) {
      long high = HIGH[exponent - MIN];
      long middle = ((high * value) >>> 1) + Math.multiplyHigh(LOW[exponent - MIN], value);
      long whole = Math.multiplyHigh(high, value) + (middle >>> 63);
      return (middle & Long.MAX_VALUE) == 0 ? whole : whole | 1;
    }
  }
}
