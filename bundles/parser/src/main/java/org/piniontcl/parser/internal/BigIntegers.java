package org.piniontcl.parser.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * The operations of {@link BigInteger} that take more than linear time. Huge operands are cut into
 * pieces that the JDK does in milliseconds, with a {@link LongWork#poll} between them.
 */
public final class BigIntegers {
  /** The longest operands of one piece. */
  private static final int PIECE_BITS = 1 << 18;

  private static final long PIECE_WORK = (long) PIECE_BITS * PIECE_BITS;

  /** A factor, divisor or quotient this short makes the operation a single pass. */
  private static final int NARROW_BITS = 256;

  /** The bits of a divisor, beyond the quotient's length, that give it to within one. */
  private static final int GUARD_BITS = 32;

  private static final int PIECE_DIGITS = 1 << 15;
  private static final int DIGITS_WORTH_SPLITTING = 2_000;
  private static final BigInteger THREE = BigInteger.valueOf(3);

  private BigIntegers() {}

  public static BigInteger multiply(BigInteger a, BigInteger b) {
    return isOnePiece(a.bitLength(), b.bitLength()) ? a.multiply(b) : multiplyInPieces(a, b);
  }

  /** As {@link BigInteger#divideAndRemainder}: the quotient is rounded towards zero. */
  public static BigInteger[] divideAndRemainder(BigInteger a, BigInteger b) {
    if (a.bitLength() <= PIECE_BITS) {
      return a.divideAndRemainder(b);
    }
    BigInteger[] division = divideInPieces(a.abs(), b.abs());
    return new BigInteger[] {
      a.signum() == b.signum() ? division[0] : division[0].negate(),
      a.signum() < 0 ? division[1].negate() : division[1]
    };
  }

  public static BigInteger remainder(BigInteger a, BigInteger b) {
    return a.bitLength() <= PIECE_BITS ? a.remainder(b) : divideAndRemainder(a, b)[1];
  }

  public static BigInteger pow(BigInteger base, int exponent) {
    if ((long) base.bitLength() * exponent <= PIECE_BITS) {
      return base.pow(exponent);
    }
    int twos = base.getLowestSetBit();
    BigInteger odd = base.shiftRight(twos);
    BigInteger power = odd;
    for (int bit = Integer.highestOneBit(exponent) >> 1; bit != 0; bit >>= 1) {
      power = multiply(power, power);
      if ((exponent & bit) != 0) {
        power = multiply(power, odd);
      }
    }
    return power.shiftLeft(twos * exponent);
  }

  /** Reads digits with no sign, by halves: BigInteger's own constructor takes quadratic time. */
  public static BigInteger parse(String digits, int radix) {
    if (digits.length() < DIGITS_WORTH_SPLITTING) {
      return new BigInteger(digits, radix);
    }
    LongWork.poll();
    int middle = digits.length() / 2;
    int lowDigits = digits.length() - middle;
    BigInteger high = parse(digits.substring(0, middle), radix);
    BigInteger scaled =
        Integer.bitCount(radix) == 1
            ? high.shiftLeft(lowDigits * Integer.numberOfTrailingZeros(radix))
            : multiply(high, pow(BigInteger.valueOf(radix), lowDigits));
    return scaled.add(parse(digits.substring(middle), radix));
  }

  public static String toString(BigInteger number, int radix) {
    if (number.bitLength() <= PIECE_BITS) {
      return number.toString(radix);
    }
    List<BigInteger> scales = new ArrayList<>();
    BigInteger scale = pow(BigInteger.valueOf(radix), PIECE_DIGITS);
    scales.add(scale);
    while (2L * scale.bitLength() <= number.bitLength()) {
      scale = multiply(scale, scale);
      scales.add(scale);
    }
    StringBuilder out = new StringBuilder(number.signum() < 0 ? "-" : "");
    appendDigits(out, number.abs(), radix, scales, 0);
    return out.toString();
  }

  /**
   * Appends at least {@code width} digits.
   *
   * @param scales the radix to the power of one piece's digits, then of two pieces', of four...
   */
  private static void appendDigits(
      StringBuilder out, BigInteger number, int radix, List<BigInteger> scales, int width) {
    if (scales.isEmpty()) {
      LongWork.poll();
      String digits = number.toString(radix);
      out.append("0".repeat(Math.max(0, width - digits.length()))).append(digits);
      return;
    }
    int level = scales.size() - 1;
    List<BigInteger> smaller = scales.subList(0, level);
    if (number.compareTo(scales.get(level)) < 0) {
      appendDigits(out, number, radix, smaller, width);
      return;
    }
    int lowDigits = PIECE_DIGITS << level;
    BigInteger[] halves = divideAndRemainder(number, scales.get(level));
    appendDigits(out, halves[0], radix, smaller, width - lowDigits);
    appendDigits(out, halves[1], radix, smaller, lowDigits);
  }

  private static boolean isOnePiece(int bits, int otherBits) {
    return (long) bits * otherBits <= PIECE_WORK || Math.min(bits, otherBits) <= NARROW_BITS;
  }

  private static BigInteger multiplyInPieces(BigInteger a, BigInteger b) {
    LongWork.poll();
    if (a.bitLength() < b.bitLength()) {
      return multiplyInPieces(b, a);
    }
    int half = a.bitLength() / 2;
    if (b.bitLength() <= half) {
      return multiply(a.shiftRight(half), b).shiftLeft(half).add(multiply(lowBits(a, half), b));
    }
    return multiplyByThirds(a, b, a.bitLength() / 3 + 1);
  }

  /** Toom and Cook's method, with Bodrato's interpolation. */
  @SuppressWarnings("ReferenceEquality") // The JDK squares faster, given one object twice.
  private static BigInteger multiplyByThirds(BigInteger a, BigInteger b, int third) {
    BigInteger[] p = evaluateThirds(a, third);
    BigInteger[] q = a == b ? p : evaluateThirds(b, third);
    BigInteger atZero = multiply(p[0], q[0]);
    BigInteger atOne = multiply(p[1], q[1]);
    BigInteger atMinusOne = multiply(p[2], q[2]);
    BigInteger atMinusTwo = multiply(p[3], q[3]);
    BigInteger quartic = multiply(p[4], q[4]);

    BigInteger odd = atOne.subtract(atMinusOne).shiftRight(1);
    BigInteger alternating = atMinusOne.subtract(atZero);
    BigInteger cubic =
        alternating
            .subtract(atMinusTwo.subtract(atOne).divide(THREE))
            .shiftRight(1)
            .add(quartic.shiftLeft(1));
    BigInteger quadratic = alternating.add(odd).subtract(quartic);
    BigInteger product = quartic;
    for (BigInteger coefficient : List.of(cubic, quadratic, odd.subtract(cubic), atZero)) {
      product = product.shiftLeft(third).add(coefficient);
    }
    return product;
  }

  /** The polynomial whose coefficients are the number's thirds, at 0, 1, -1, -2 and infinity. */
  private static BigInteger[] evaluateThirds(BigInteger number, int third) {
    BigInteger low = lowBits(number, third);
    BigInteger middle = lowBits(number.shiftRight(third), third);
    BigInteger high = number.shiftRight(2 * third);
    BigInteger even = low.add(high);
    BigInteger atMinusOne = even.subtract(middle);
    BigInteger atMinusTwo = atMinusOne.add(high).shiftLeft(1).subtract(low);
    return new BigInteger[] {low, even.add(middle), atMinusOne, atMinusTwo, high};
  }

  /** Burnikel and Ziegler's recursive division, of numbers that are not negative. */
  private static BigInteger[] divideInPieces(BigInteger a, BigInteger b) {
    LongWork.poll();
    int quotientBits = a.bitLength() - b.bitLength();
    int ignored = b.bitLength() - quotientBits - GUARD_BITS;
    if (quotientBits > NARROW_BITS && ignored > GUARD_BITS) {
      BigInteger[] estimate = divideInPieces(a.shiftRight(ignored), b.shiftRight(ignored));
      BigInteger remainder =
          estimate[1]
              .shiftLeft(ignored)
              .add(lowBits(a, ignored))
              .subtract(multiply(estimate[0], lowBits(b, ignored)));
      return remainder.signum() < 0
          ? new BigInteger[] {estimate[0].subtract(BigInteger.ONE), remainder.add(b)}
          : new BigInteger[] {estimate[0], remainder};
    }
    if (isOnePiece(quotientBits, b.bitLength())) {
      return a.divideAndRemainder(b);
    }
    int half = quotientBits / 2;
    BigInteger[] high = divideInPieces(a.shiftRight(half), b);
    BigInteger[] low = divideInPieces(high[1].shiftLeft(half).add(lowBits(a, half)), b);
    return new BigInteger[] {high[0].shiftLeft(half).add(low[0]), low[1]};
  }

  private static BigInteger lowBits(BigInteger number, int count) {
    return number.and(BigInteger.ONE.shiftLeft(count).subtract(BigInteger.ONE));
  }
}
