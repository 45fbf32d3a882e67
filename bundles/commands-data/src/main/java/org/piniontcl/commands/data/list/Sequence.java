package org.piniontcl.commands.data.list;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.DoubleValue;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.api.internal.value.Numbers;
import org.piniontcl.api.internal.value.Series;

/** Makes the series of {@code lseq} from values that are known to be numbers. */
final class Sequence {
  private static final double LONG_LIMIT = 0x1p63;

  private Sequence() {}

  static ListValue counted(Value start, Value count, Value step) throws TclException {
    long length = Math.max(0, wholeNumber(count));
    if (!isReal(start) && !isReal(step)) {
      BigInteger span = BigInteger.valueOf(step.asLong()).multiply(BigInteger.valueOf(length - 1));
      if (length > 0 && span.add(BigInteger.valueOf(start.asLong())).bitLength() >= Long.SIZE) {
        throw domainError("invalid arithmetic series parameter values");
      }
      return Series.ofIntegers(start.asLong(), step.asLong(), length);
    }
    if (Double.isNaN(real(start) + real(step))) {
      throw notInRange();
    }
    return Series.ofDecimals(
        real(start), real(step), Math.max(places(start), places(step)), length);
  }

  /** Without a step, it goes by 1 towards the end. */
  static ListValue bounded(Value start, Value end, @Nullable Value step) throws TclException {
    if (isReal(start) || isReal(end) || (step != null && isReal(step))) {
      Value by = step != null ? step : Value.of(real(start) <= real(end) ? 1 : -1);
      return decimals(start, end, by);
    }
    long from = start.asLong();
    long to = end.asLong();
    long by = step != null ? step.asLong() : from <= to ? 1 : -1;
    if (by == 0 || (by > 0 ? to < from : to > from)) {
      return Series.ofIntegers(from, by, by == 0 ? 1 : 0);
    }
    long steps = by > 0 ? Long.divideUnsigned(to - from, by) : Long.divideUnsigned(from - to, -by);
    if (steps < 0 || steps == Long.MAX_VALUE) {
      throw tooLong();
    }
    return Series.ofIntegers(from, by, steps + 1);
  }

  private static ListValue decimals(Value start, Value end, Value step) throws TclException {
    double from = real(start);
    double to = real(end);
    double by = real(step);
    if (Double.isNaN(from) || Double.isNaN(to)) {
      String kind = "non-numeric floating-point value";
      throw new TclException(
          "cannot use " + kind + " \"NaN\" to estimate length of arith-series",
          "ARITH",
          "DOMAIN",
          kind);
    }
    if (Double.isInfinite(from) || Double.isInfinite(to)) {
      throw tooLong();
    }
    if (!Double.isFinite(by)) {
      throw notInRange();
    }
    int places = Math.max(places(start), Math.max(places(end), places(step)));
    return Series.ofDecimals(from, by, places, by == 0 ? 1 : length(from, to, by, places));
  }

  /** Counts in units of the last decimal place, so that 0.3 is three steps of 0.1. */
  private static long length(double from, double to, double by, int places) throws TclException {
    double scale = Math.pow(10, places);
    double steps = (Math.rint(to * scale) - Math.rint(from * scale)) / Math.rint(by * scale);
    if (!Double.isFinite(steps)) {
      steps = (to - from) / by;
    }
    if (steps >= LONG_LIMIT) {
      throw tooLong();
    }
    return Math.max(0, (long) (steps + 1));
  }

  /** How many decimal places the number has, as it was written. */
  private static int places(Value number) throws TclException {
    if (!isReal(number) || !Double.isFinite(real(number))) {
      return 0;
    }
    String[] parts = number.toString().strip().replace("_", "").split("[eE]", -1);
    int point = parts[0].indexOf('.');
    try {
      int exponent = parts.length > 1 ? Integer.parseInt(parts[1]) : 0;
      int decimals = point < 0 ? 0 : parts[0].length() - point - 1;
      return Math.max(0, Math.subtractExact(decimals, exponent));
    } catch (NumberFormatException | ArithmeticException hugeExponent) {
      return 0;
    }
  }

  private static long wholeNumber(Value count) throws TclException {
    if (Numbers.parse(count) instanceof DoubleValue real
        && Math.abs(real.value) < LONG_LIMIT
        && real.value == Math.rint(real.value)) {
      return (long) real.value;
    }
    return Numbers.toInteger(count).asLong();
  }

  private static boolean isReal(Value number) {
    return Numbers.parse(number) instanceof DoubleValue;
  }

  private static double real(Value number) throws TclException {
    return Numbers.parse(number) instanceof DoubleValue real
        ? real.value
        : (double) number.asLong();
  }

  private static TclException notInRange() {
    return domainError("domain error: argument not in valid range");
  }

  private static TclException domainError(String message) {
    return new TclException(message, "ARITH", "DOMAIN", message);
  }

  private static TclException tooLong() {
    return new TclException("max length of a Tcl list exceeded", "TCL", "MEMORY");
  }
}
