package org.piniontcl.commands.data.math;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.BigValue;
import org.piniontcl.api.internal.value.DoubleValue;
import org.piniontcl.api.internal.value.IntValue;
import org.piniontcl.api.internal.value.Numbers;
import org.piniontcl.parser.internal.BigIntegers;
import org.piniontcl.spi.math.Arithmetic;
import org.piniontcl.spi.math.Comparison;

/** The math functions that must not lose the digits of an integer too large for a double. */
final class ExactMath {
  /** Below this, every integer is a double, and so is a half more or less. */
  private static final double EXACT = 0x1p52;

  private ExactMath() {}

  /** An argument that has no minus sign is given back as it is spelt. */
  static Value abs(Value argument) throws TclException {
    Value number = Arguments.number(argument);
    if (number != argument && !argument.toString().strip().startsWith("-")) {
      return argument;
    }
    if (number instanceof DoubleValue floating) {
      return Value.of(Math.abs(floating.value));
    }
    return Comparison.less(number, IntValue.ZERO) ? Arithmetic.negate(number) : number;
  }

  static Value truncate(Value argument) throws TclException {
    Value number = Arguments.number(argument);
    return number instanceof DoubleValue floating ? integerPart(floating.value) : number;
  }

  /** Rounds halves away from zero. */
  static Value round(Value argument) throws TclException {
    Value number = Arguments.number(argument);
    if (!(number instanceof DoubleValue floating)) {
      return number;
    }
    double magnitude = Math.abs(floating.value);
    return integerPart(
        magnitude < EXACT
            ? Math.copySign((double) Math.round(magnitude), floating.value)
            : floating.value);
  }

  static Value lowBits(Value integer) {
    return integer instanceof BigValue big ? Value.of(big.value.longValue()) : integer;
  }

  static double floor(Value argument) throws TclException {
    double nearest = argument.asDouble();
    return Math.abs(nearest) >= EXACT && Comparison.less(argument, Value.of(nearest))
        ? Math.nextDown(nearest)
        : Math.floor(nearest);
  }

  static double ceil(Value argument) throws TclException {
    double nearest = argument.asDouble();
    return Math.abs(nearest) >= EXACT && Comparison.less(Value.of(nearest), argument)
        ? Math.nextUp(nearest)
        : Math.ceil(nearest);
  }

  /** As in Tcl, the root of a negative number is NaN here, and an error once it is used. */
  static double sqrt(Value argument) throws TclException {
    double nearest = argument.asDouble();
    return nearest == Double.POSITIVE_INFINITY && Numbers.parse(argument) instanceof BigValue big
        ? floorSqrt(big.value).doubleValue()
        : Math.sqrt(nearest);
  }

  static Value integerSqrt(Value argument) throws TclException {
    Value number = Arguments.number(argument);
    if (Comparison.less(number, IntValue.ZERO)) {
      throw Arithmetic.domainError("square root of negative argument");
    }
    Value integer = truncate(number);
    return integer instanceof IntValue small && small.value < (long) EXACT
        ? Value.of((long) Math.sqrt((double) small.value))
        : Value.of(floorSqrt(integer.asBigInteger()));
  }

  /**
   * Newton's method from the root of the upper half, which doubles the precision at each step.
   * {@code BigInteger.sqrt} takes every step at full length, and is many times slower.
   */
  private static BigInteger floorSqrt(BigInteger square) {
    int shift = square.bitLength() / 4 - 1;
    if (shift < Long.SIZE) {
      return square.sqrt();
    }
    BigInteger estimate = floorSqrt(square.shiftRight(2 * shift)).shiftLeft(shift);
    BigInteger root =
        estimate.add(BigIntegers.divideAndRemainder(square, estimate)[0]).shiftRight(1);
    while (BigIntegers.multiply(root, root).compareTo(square) > 0) {
      root = root.subtract(BigInteger.ONE);
    }
    return root;
  }

  private static Value integerPart(double number) throws TclException {
    if (Math.abs(number) < 0x1p63) {
      return Value.of((long) number);
    }
    if (Double.isInfinite(number)) {
      throw Numbers.tooLarge();
    }
    return Value.of(new BigDecimal(number).toBigInteger());
  }
}
