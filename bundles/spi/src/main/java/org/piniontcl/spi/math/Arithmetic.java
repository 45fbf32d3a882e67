package org.piniontcl.spi.math;

import java.math.BigInteger;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.Inlined;
import org.piniontcl.api.internal.value.DoubleValue;
import org.piniontcl.api.internal.value.IntValue;
import org.piniontcl.api.internal.value.Numbers;
import org.piniontcl.parser.internal.BigIntegers;

/**
 * Sums, products and quotients of values. Each operation is small enough to inline: it handles two
 * longs or two doubles, and leaves conversions, overflow and errors to one shared method.
 */
public final class Arithmetic {
  /** No integer grows beyond this many bits, which take 128 MiB. */
  static final long MAX_BITS = 1L << 30;

  /** Multiplying out more bits than this would take minutes. */
  static final long MAX_MULTIPLIED_BITS = 1L << 26;

  private static final String DOMAIN = "domain error: argument not in valid range";

  private Arithmetic() {}

  @Inlined
  public static Value add(Value left, Value right) throws TclException {
    if (left instanceof IntValue a && right instanceof IntValue b) {
      long sum = a.value + b.value;
      if (((a.value ^ sum) & (b.value ^ sum)) >= 0) {
        return IntValue.valueOf(sum);
      }
    } else if (left instanceof DoubleValue a && right instanceof DoubleValue b) {
      double sum = a.value + b.value;
      if (!Double.isNaN(sum)) {
        return new DoubleValue(sum);
      }
    }
    return general(Operator.ADD, left, right);
  }

  @Inlined
  public static Value subtract(Value left, Value right) throws TclException {
    if (left instanceof IntValue a && right instanceof IntValue b) {
      long difference = a.value - b.value;
      if (((a.value ^ b.value) & (a.value ^ difference)) >= 0) {
        return IntValue.valueOf(difference);
      }
    } else if (left instanceof DoubleValue a && right instanceof DoubleValue b) {
      double difference = a.value - b.value;
      if (!Double.isNaN(difference)) {
        return new DoubleValue(difference);
      }
    }
    return general(Operator.SUBTRACT, left, right);
  }

  @Inlined
  public static Value multiply(Value left, Value right) throws TclException {
    if (left instanceof IntValue a && right instanceof IntValue b) {
      long product = a.value * b.value;
      if (Math.multiplyHigh(a.value, b.value) == product >> 63) {
        return IntValue.valueOf(product);
      }
    } else if (left instanceof DoubleValue a && right instanceof DoubleValue b) {
      double product = a.value * b.value;
      if (!Double.isNaN(product)) {
        return new DoubleValue(product);
      }
    }
    return general(Operator.MULTIPLY, left, right);
  }

  /** Divides. A quotient of integers is rounded down. */
  @Inlined
  public static Value divide(Value left, Value right) throws TclException {
    if (left instanceof IntValue a && right instanceof IntValue b) {
      if (b.value > 0) {
        return IntValue.valueOf(Math.floorDiv(a.value, b.value));
      }
    } else if (left instanceof DoubleValue a && right instanceof DoubleValue b) {
      double quotient = a.value / b.value;
      if (!Double.isNaN(quotient)) {
        return new DoubleValue(quotient);
      }
    }
    return general(Operator.DIVIDE, left, right);
  }

  /** The remainder of integers, which has the divisor's sign. */
  @Inlined
  public static Value remainder(Value left, Value right) throws TclException {
    if (left instanceof IntValue a && right instanceof IntValue b && b.value != 0) {
      return IntValue.valueOf(Math.floorMod(a.value, b.value));
    }
    return integers(
        Operator.REMAINDER,
        Operands.integer(left, Operator.REMAINDER, Operands.LEFT),
        Operands.integer(right, Operator.REMAINDER, Operands.RIGHT));
  }

  public static Value negate(Value operand) throws TclException {
    Value number = Operands.number(operand, Operator.NEGATE, Operands.ONLY);
    if (number instanceof IntValue small && small.value != Long.MIN_VALUE) {
      return IntValue.valueOf(-small.value);
    }
    return number instanceof DoubleValue floating
        ? new DoubleValue(-floating.value)
        : Numbers.valueOf(Operands.toBig(number).negate());
  }

  /** What {@code expr {$x}} gives: the canonical number if the value is one, else the value. */
  public static Value normalize(Value value) throws TclException {
    if (value instanceof IntValue) {
      return value;
    }
    Value number = Numbers.parse(value);
    if (number == null) {
      return value;
    }
    if (isNaN(number)) {
      throw domainError();
    }
    return number;
  }

  /** The value of a floating-point result, of which NaN is an error. */
  public static Value checked(double result) throws TclException {
    if (Double.isNaN(result)) {
      throw domainError();
    }
    return new DoubleValue(result);
  }

  /** C's {@code pow}, which unlike Java's has an answer for 1 to an infinite power. */
  public static double pow(double base, double exponent) {
    return Math.abs(base) == 1 && Double.isInfinite(exponent) ? 1 : Math.pow(base, exponent);
  }

  public static TclException domainError(String message) {
    return new TclException(message, "ARITH", "DOMAIN", DOMAIN);
  }

  private static TclException domainError() {
    return domainError(DOMAIN);
  }

  static TclException tooLarge() {
    return new TclException("integer value too large to represent");
  }

  static boolean isNaN(Value number) {
    return number instanceof DoubleValue floating && Double.isNaN(floating.value);
  }

  private static Value general(Operator operator, Value left, Value right) throws TclException {
    Value a = Operands.number(left, operator, Operands.LEFT);
    Value b = Operands.number(right, operator, Operands.RIGHT);
    if (a instanceof DoubleValue || b instanceof DoubleValue) {
      return checked(doubles(operator, Operands.toDouble(a), Operands.toDouble(b)));
    }
    return integers(operator, a, b);
  }

  private static double doubles(Operator operator, double a, double b) {
    return switch (operator) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      default -> a / b;
    };
  }

  private static Value integers(Operator operator, Value left, Value right) throws TclException {
    boolean divides = operator == Operator.DIVIDE || operator == Operator.REMAINDER;
    if (divides && Operands.signum(right) == 0) {
      throw new TclException("divide by zero", "ARITH", "DIVZERO", "divide by zero");
    }
    if (left instanceof IntValue a
        && right instanceof IntValue b
        && fitsInLong(operator, a.value, b.value)) {
      return IntValue.valueOf(longs(operator, a.value, b.value));
    }
    return Numbers.valueOf(bigs(operator, Operands.toBig(left), Operands.toBig(right)));
  }

  private static boolean fitsInLong(Operator operator, long a, long b) {
    return switch (operator) {
      case ADD -> ((a ^ (a + b)) & (b ^ (a + b))) >= 0;
      case SUBTRACT -> ((a ^ b) & (a ^ (a - b))) >= 0;
      case MULTIPLY -> Math.multiplyHigh(a, b) == (a * b) >> 63;
      default -> a != Long.MIN_VALUE;
    };
  }

  private static long longs(Operator operator, long a, long b) {
    return switch (operator) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> Math.floorDiv(a, b);
      default -> Math.floorMod(a, b);
    };
  }

  private static BigInteger bigs(Operator operator, BigInteger a, BigInteger b)
      throws TclException {
    return switch (operator) {
      case ADD -> a.add(b);
      case SUBTRACT -> a.subtract(b);
      case MULTIPLY -> product(a, b);
      case DIVIDE -> floorQuotient(a, b);
      default -> floorRemainder(a, b);
    };
  }

  private static BigInteger product(BigInteger a, BigInteger b) throws TclException {
    if ((long) a.bitLength() + b.bitLength() > MAX_BITS
        || Math.min(a.bitLength(), b.bitLength()) > MAX_MULTIPLIED_BITS / 2) {
      throw tooLarge();
    }
    return BigIntegers.multiply(a, b);
  }

  private static BigInteger floorRemainder(BigInteger a, BigInteger b) {
    BigInteger remainder = BigIntegers.remainder(a, b);
    return remainder.signum() == -b.signum() ? remainder.add(b) : remainder;
  }

  private static BigInteger floorQuotient(BigInteger a, BigInteger b) {
    BigInteger[] division = BigIntegers.divideAndRemainder(a, b);
    boolean roundedUp = division[1].signum() == -b.signum();
    return roundedUp ? division[0].subtract(BigInteger.ONE) : division[0];
  }
}
