package org.piniontcl.spi.math;

import java.math.BigDecimal;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.DoubleValue;
import org.piniontcl.api.internal.value.IntValue;
import org.piniontcl.api.internal.value.Lists;
import org.piniontcl.api.internal.value.Numbers;
import org.piniontcl.api.internal.value.Strings;

/** Compares values: exactly as numbers if both are, otherwise as strings. */
public final class Comparison {
  /** Every integer of smaller magnitude is also a double. */
  private static final double EXACT_INTEGERS = 0x1p53;

  private Comparison() {}

  public static boolean less(Value left, Value right) {
    return left instanceof IntValue a && right instanceof IntValue b
        ? a.value < b.value
        : order(left, right) < 0;
  }

  public static boolean lessOrEqual(Value left, Value right) {
    return left instanceof IntValue a && right instanceof IntValue b
        ? a.value <= b.value
        : order(left, right) <= 0;
  }

  public static boolean equal(Value left, Value right) {
    return left instanceof IntValue a && right instanceof IntValue b
        ? a.value == b.value
        : equalOtherwise(left, right);
  }

  /** The {@code in} operator. */
  public static boolean isElement(Value element, Value list) throws TclException {
    return Lists.contains(list, element);
  }

  private static boolean equalOtherwise(Value left, Value right) {
    // The right is usually a short constant. If it is no number, a long left is never read.
    Value b = Numbers.parse(right);
    Value a = b == null ? null : Numbers.parse(left);
    return a == null || b == null ? Strings.equal(left, right) : orderNumbers(a, b) == 0;
  }

  /** Negative, zero or positive; or positive for a NaN, which is neither less nor equal. */
  private static int order(Value left, Value right) {
    Value a = Numbers.parse(left);
    Value b = a == null ? null : Numbers.parse(right);
    return a == null || b == null ? Strings.compare(left, right) : orderNumbers(a, b);
  }

  private static int orderNumbers(Value a, Value b) {
    if (a instanceof IntValue x && b instanceof IntValue y) {
      return Long.compare(x.value, y.value);
    }
    if (!(a instanceof DoubleValue) && !(b instanceof DoubleValue)) {
      return Operands.toBig(a).compareTo(Operands.toBig(b));
    }
    double x = Operands.toDouble(a);
    double y = Operands.toDouble(b);
    if (x != y) {
      return x < y ? -1 : 1;
    }
    if (Math.abs(x) < EXACT_INTEGERS || (a instanceof DoubleValue && b instanceof DoubleValue)) {
      return 0;
    }
    return a instanceof DoubleValue ? orderExactly(x, b) : -orderExactly(y, a);
  }

  /** Compares a double with an integer that rounds to it. */
  private static int orderExactly(double floating, Value integer) {
    return Double.isInfinite(floating)
        ? (int) Math.signum(floating)
        : new BigDecimal(floating).toBigInteger().compareTo(Operands.toBig(integer));
  }
}
