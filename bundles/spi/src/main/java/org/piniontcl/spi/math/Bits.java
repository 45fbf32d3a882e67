package org.piniontcl.spi.math;

import java.math.BigInteger;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.Inlined;
import org.piniontcl.api.internal.value.IntValue;
import org.piniontcl.api.internal.value.Numbers;

/** The bitwise operators, on integers of any size in two's complement. */
public final class Bits {
  private Bits() {}

  public static Value not(Value operand) throws TclException {
    Value integer = Operands.integer(operand, Operator.BIT_NOT, Operands.ONLY);
    return integer instanceof IntValue small
        ? IntValue.valueOf(~small.value)
        : Numbers.valueOf(Operands.toBig(integer).not());
  }

  @Inlined
  public static Value and(Value left, Value right) throws TclException {
    return left instanceof IntValue a && right instanceof IntValue b
        ? IntValue.valueOf(a.value & b.value)
        : combine(Operator.BIT_AND, left, right);
  }

  @Inlined
  public static Value or(Value left, Value right) throws TclException {
    return left instanceof IntValue a && right instanceof IntValue b
        ? IntValue.valueOf(a.value | b.value)
        : combine(Operator.BIT_OR, left, right);
  }

  @Inlined
  public static Value xor(Value left, Value right) throws TclException {
    return left instanceof IntValue a && right instanceof IntValue b
        ? IntValue.valueOf(a.value ^ b.value)
        : combine(Operator.BIT_XOR, left, right);
  }

  public static Value shiftLeft(Value left, Value right) throws TclException {
    if (left instanceof IntValue a && right instanceof IntValue b && keepsBits(a.value, b.value)) {
      return IntValue.valueOf(a.value << b.value);
    }
    Value integer = Operands.integer(left, Operator.SHIFT_LEFT, Operands.LEFT);
    long distance = distance(Operator.SHIFT_LEFT, right);
    if (integer instanceof IntValue a && (a.value == 0 || keepsBits(a.value, distance))) {
      return IntValue.valueOf(a.value << distance);
    }
    BigInteger big = Operands.toBig(integer);
    if (big.bitLength() + distance > Arithmetic.MAX_BITS) {
      throw Arithmetic.tooLarge();
    }
    return Numbers.valueOf(big.shiftLeft((int) distance));
  }

  public static Value shiftRight(Value left, Value right) throws TclException {
    if (left instanceof IntValue a && right instanceof IntValue b && isShort(b.value)) {
      return IntValue.valueOf(a.value >> b.value);
    }
    Value integer = Operands.integer(left, Operator.SHIFT_RIGHT, Operands.LEFT);
    int distance = distance(Operator.SHIFT_RIGHT, right);
    return integer instanceof IntValue a
        ? IntValue.valueOf(a.value >> Math.min(distance, Long.SIZE - 1))
        : Numbers.valueOf(Operands.toBig(integer).shiftRight(distance));
  }

  private static boolean isShort(long distance) {
    return distance >= 0 && distance < Long.SIZE;
  }

  private static boolean keepsBits(long value, long distance) {
    return isShort(distance) && (value << distance) >> distance == value;
  }

  /** How far to shift, cut down to a distance that is still beyond every integer. */
  private static int distance(Operator operator, Value right) throws TclException {
    Value integer = Operands.integer(right, operator, Operands.RIGHT);
    if (Operands.signum(integer) < 0) {
      throw new TclException("negative shift argument");
    }
    return integer instanceof IntValue small
        ? (int) Math.min(small.value, Integer.MAX_VALUE)
        : Integer.MAX_VALUE;
  }

  private static Value combine(Operator operator, Value left, Value right) throws TclException {
    Value a = Operands.integer(left, operator, Operands.LEFT);
    Value b = Operands.integer(right, operator, Operands.RIGHT);
    if (a instanceof IntValue && b instanceof IntValue) {
      return operator.apply(a, b);
    }
    BigInteger x = Operands.toBig(a);
    BigInteger y = Operands.toBig(b);
    return Numbers.valueOf(
        switch (operator) {
          case BIT_AND -> x.and(y);
          case BIT_OR -> x.or(y);
          default -> x.xor(y);
        });
  }
}
