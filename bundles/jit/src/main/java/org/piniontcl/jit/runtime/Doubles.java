package org.piniontcl.jit.runtime;

import org.piniontcl.api.internal.Inlined;
import org.piniontcl.engine.tiering.GuardFailure;

/** Tcl's floating-point functions, short of the cases that are errors. */
@Inlined
public final class Doubles {
  private static final double LONG_RANGE = 0x1p63;

  private Doubles() {}

  public static double checked(double result) {
    if (Double.isNaN(result)) {
      throw GuardFailure.INSTANCE;
    }
    return result;
  }

  public static double sqrt(double value) {
    return checked(Math.sqrt(value));
  }

  public static double abs(double value) {
    return checked(Math.abs(value));
  }

  public static long truncate(double value) {
    if (Math.abs(value) < LONG_RANGE) {
      return (long) value;
    }
    throw GuardFailure.INSTANCE;
  }
}
