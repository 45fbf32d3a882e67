package org.piniontcl.parser;

/** Lays out a double as Tcl prints it. */
final class DoubleFormat {
  private static final int MIN_PLAIN_EXPONENT = -4;
  private static final int MAX_PLAIN_EXPONENT = 16;
  private static final long NAN_PAYLOAD = (1L << 51) - 1;

  private DoubleFormat() {}

  static String format(double value) {
    long bits = Double.doubleToRawLongBits(value);
    StringBuilder out = new StringBuilder(26);
    if (bits < 0) {
      out.append('-');
    }
    if (Double.isNaN(value)) {
      out.append("NaN");
      if ((bits & NAN_PAYLOAD) != 0) {
        out.append('(').append(Long.toHexString(bits & NAN_PAYLOAD)).append(')');
      }
    } else if (Double.isInfinite(value)) {
      out.append("Inf");
    } else if (value == 0) {
      out.append("0.0");
    } else {
      append(out, Decimal.shortest(Math.abs(value)));
    }
    return out.toString();
  }

  private static void append(StringBuilder out, Decimal decimal) {
    int first = out.length();
    int count = out.append(decimal.digits()).length() - first;
    int exponent = decimal.exponent() + count - 1;
    if (exponent < MIN_PLAIN_EXPONENT || exponent > MAX_PLAIN_EXPONENT) {
      if (count > 1) {
        out.insert(first + 1, '.');
      }
      out.append(exponent < 0 ? "e" : "e+").append(exponent);
    } else if (exponent < 0) {
      out.insert(first, "0.000", 0, 1 - exponent);
    } else if (decimal.exponent() < 0) {
      out.insert(first + exponent + 1, '.');
    } else {
      out.append("0".repeat(decimal.exponent())).append(".0");
    }
  }
}
