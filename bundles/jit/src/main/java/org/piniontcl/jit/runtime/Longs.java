package org.piniontcl.jit.runtime;

import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.Inlined;
import org.piniontcl.engine.tiering.GuardFailure;

/** Tcl's integer operators and functions, for as long as the result fits in a long. */
@Inlined
public final class Longs {
  /** Every integer below this is a double too. */
  private static final long EXACT_IN_DOUBLE = 1L << 53;

  private Longs() {}

  public static long add(long left, long right) {
    return Math.addExact(left, right);
  }

  public static long subtract(long left, long right) {
    return Math.subtractExact(left, right);
  }

  public static long multiply(long left, long right) {
    return Math.multiplyExact(left, right);
  }

  public static long divide(long left, long right) {
    return right == -1 ? Math.negateExact(left) : Math.floorDiv(left, right);
  }

  public static long remainder(long left, long right) {
    return Math.floorMod(left, right);
  }

  public static long shiftLeft(long value, long count) {
    long shifted = value << count;
    if (count < 0 || count >= Long.SIZE || shifted >> count != value) {
      throw GuardFailure.INSTANCE;
    }
    return shifted;
  }

  public static long shiftRight(long value, long count) {
    if (count < 0) {
      throw GuardFailure.INSTANCE;
    }
    return value >> Math.min(count, Long.SIZE - 1);
  }

  public static long negate(long value) {
    return Math.negateExact(value);
  }

  /** The argument for an {@code int} parameter. */
  public static int narrow(long value) throws TclException {
    return value == (int) value ? (int) value : Value.of(value).asInt();
  }

  public static long abs(long value) {
    return Math.absExact(value);
  }

  /** The integer as a double that compares the same. */
  public static double exactly(long value) {
    if (value > EXACT_IN_DOUBLE || value < -EXACT_IN_DOUBLE) {
      throw GuardFailure.INSTANCE;
    }
    return (double) value;
  }
}
