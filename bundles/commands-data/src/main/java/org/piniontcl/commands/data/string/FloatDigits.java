package org.piniontcl.commands.data.string;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Writes a finite double that is not negative as C's printf does: its exact binary value, rounded
 * half to even.
 */
final class FloatDigits {
  /** The powers of ten that a double holds exactly. */
  private static final double[] POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  private static final int QUICK_DIGITS = 14;

  /** No double has more digits than this after the point, or in all. */
  private static final int MAX_DIGITS = 1074;

  private static final int HEX_PLACES = 13;
  private static final int FRACTION_BITS = 52;

  /** Significant digits, with the point after the first, times a power of ten. */
  private record Rounded(String digits, int exponent) {}

  private FloatDigits() {}

  static String fixed(double number, int places, boolean keepPoint) {
    long quick = scaleQuickly(number, places);
    if (quick >= 0) {
      return withPoint(Long.toString(quick), places, keepPoint);
    }
    int exact = Math.min(places, MAX_DIGITS);
    BigDecimal rounded = new BigDecimal(number).setScale(exact, RoundingMode.HALF_EVEN);
    return withPoint(rounded.unscaledValue().toString(), exact, keepPoint)
        + "0".repeat(places - exact);
  }

  static String scientific(double number, int places, boolean keepPoint) {
    Rounded rounded = round(number, places + 1);
    return withPoint(rounded.digits, places, keepPoint) + exponent(rounded.exponent);
  }

  static String general(double number, int significant, boolean keepZeros) {
    Rounded rounded = round(number, keepZeros ? significant : Math.min(significant, MAX_DIGITS));
    boolean plain = rounded.exponent >= -4 && rounded.exponent < significant;
    int places = rounded.digits.length() - 1 - (plain ? rounded.exponent : 0);
    String text = withPoint(rounded.digits, places, true);
    text = keepZeros ? text : withoutTrailingZeros(text);
    return plain ? text : text + exponent(rounded.exponent);
  }

  /** With negative {@code places}, writes as many as the number needs. There is no 0x. */
  static String hexadecimal(double number, int places, boolean keepPoint) {
    int exponent = number == 0 ? 0 : Math.max(Math.getExponent(number), Double.MIN_EXPONENT);
    int kept = places < 0 ? HEX_PLACES : Math.min(places, HEX_PLACES);
    double scaled = Math.scalb(number, FRACTION_BITS - exponent - 4 * (HEX_PLACES - kept));
    String text = withPoint(Long.toHexString((long) Math.rint(scaled)), kept, true);
    text = places < 0 ? withoutTrailingZeros(text) : text + "0".repeat(places - kept);
    text = text.endsWith(".") ? text.substring(0, text.length() - 1) : text;
    String point = keepPoint && text.length() == 1 ? "." : "";
    return text + point + (exponent < 0 ? "p" : "p+") + exponent;
  }

  private static Rounded round(double number, int count) {
    if (number == 0) {
      return new Rounded("0".repeat(count), 0);
    }
    if (count <= QUICK_DIGITS) {
      int exponent = (int) Math.floor(Math.log10(number));
      long quick = scaleQuickly(number, count - 1 - exponent);
      // Just below a power of ten the logarithm may be one too great, so leave those out.
      if (quick > POWERS[count - 1] && quick < POWERS[count]) {
        return new Rounded(Long.toString(quick), exponent);
      }
    }
    BigDecimal rounded =
        new BigDecimal(number).round(new MathContext(count, RoundingMode.HALF_EVEN));
    String digits = rounded.unscaledValue().toString();
    return new Rounded(
        digits + "0".repeat(count - digits.length()), digits.length() - 1 - rounded.scale());
  }

  /** The nearest integer to number × 10^power, or -1 if doubles cannot tell which that is. */
  private static long scaleQuickly(double number, int power) {
    if (Math.abs(power) >= POWERS.length) {
      return -1;
    }
    double scaled = power < 0 ? number / POWERS[-power] : number * POWERS[power];
    double nearest = Math.rint(scaled);
    // One rounding never carries a product across a half, though it may land on one.
    return scaled < 1e15 && Math.abs(scaled - nearest) != 0.5 ? (long) nearest : -1;
  }

  private static String withPoint(String digits, int places, boolean keepPoint) {
    if (places == 0) {
      return keepPoint ? digits + "." : digits;
    }
    int whole = digits.length() - places;
    if (whole <= 0) {
      return "0." + "0".repeat(-whole) + digits;
    }
    return new StringBuilder(digits).insert(whole, '.').toString();
  }

  /** For text with a point, which goes too if nothing follows it. */
  private static String withoutTrailingZeros(String text) {
    int end = text.length();
    while (text.charAt(end - 1) == '0') {
      end--;
    }
    return text.substring(0, text.charAt(end - 1) == '.' ? end - 1 : end);
  }

  private static String exponent(int exponent) {
    int size = Math.abs(exponent);
    return (exponent < 0 ? "e-" : "e+") + (size < 10 ? "0" : "") + size;
  }
}
