package org.piniontcl.spi.math;

import java.math.BigInteger;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.DoubleValue;
import org.piniontcl.api.internal.value.IntValue;
import org.piniontcl.api.internal.value.Numbers;
import org.piniontcl.parser.internal.BigIntegers;

/** The {@code **} operator. */
final class Power {
  /** Tcl's own bound. */
  private static final long MAX_EXPONENT = (1L << 28) - 1;

  private Power() {}

  static Value raise(Value left, Value right) throws TclException {
    Value base = Operands.number(left, Operator.POWER, Operands.LEFT);
    Value exponent = Operands.number(right, Operator.POWER, Operands.RIGHT);
    if (Operands.toDouble(base) == 0 && Operands.toDouble(exponent) < 0) {
      String message = "exponentiation of zero by negative power";
      throw new TclException(message, "ARITH", "DOMAIN", message);
    }
    if (base instanceof DoubleValue || exponent instanceof DoubleValue) {
      return Arithmetic.checked(
          Arithmetic.pow(Operands.toDouble(base), Operands.toDouble(exponent)));
    }
    return integers(base, exponent);
  }

  private static Value integers(Value base, Value exponent) throws TclException {
    if (Operands.signum(exponent) == 0) {
      return IntValue.ONE;
    }
    if (base instanceof IntValue small && small.value >= -1 && small.value <= 1) {
      return small.value == -1 && !Operands.toBig(exponent).testBit(0) ? IntValue.ONE : base;
    }
    if (Operands.signum(exponent) < 0) {
      return IntValue.ZERO;
    }
    if (!(exponent instanceof IntValue count) || count.value > MAX_EXPONENT) {
      throw exponentTooLarge();
    }
    if (base instanceof IntValue small && bitLength(small.value) * count.value < Long.SIZE) {
      return IntValue.valueOf(longs(small.value, count.value));
    }
    return Numbers.valueOf(big(Operands.toBig(base), count.value));
  }

  private static int bitLength(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(Math.abs(value));
  }

  private static long longs(long base, long exponent) {
    long result = 1;
    long square = base;
    for (long bits = exponent; bits != 0; bits >>= 1) {
      if ((bits & 1) != 0) {
        result *= square;
      }
      square *= square;
    }
    return result;
  }

  private static BigInteger big(BigInteger base, long exponent) throws TclException {
    // Factors of two cost only a shift.
    long bits = base.abs().bitLength();
    long multipliedBits = (bits - 1 - base.getLowestSetBit()) * exponent;
    if (exponent > 1
        && (bits * exponent > Arithmetic.MAX_BITS
            || multipliedBits > Arithmetic.MAX_MULTIPLIED_BITS)) {
      throw exponentTooLarge();
    }
    return BigIntegers.pow(base, (int) exponent);
  }

  private static TclException exponentTooLarge() {
    return new TclException("exponent too large");
  }
}
