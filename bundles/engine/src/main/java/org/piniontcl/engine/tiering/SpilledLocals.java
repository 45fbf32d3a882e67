package org.piniontcl.engine.tiering;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;

/**
 * Where compiled code leaves its unboxed locals while it calls a plain method. Such a method is not
 * given the interpreter, but may have it all the same; only if it comes in do they become values.
 *
 * <p>An activation's spill state has a bit for each slot that is here, and 32 places higher one for
 * each that is a double.
 */
public final class SpilledLocals {
  /** Locals in the slots from this one on cannot be spilled. */
  public static final int SLOTS = 31;

  /** The state of a call with nothing spilled. */
  public static final long EMPTY = 1L << SLOTS;

  /** The state once the method has come in: the slots are newer than the compiled code's locals. */
  public static final long DISTURBED = Long.MIN_VALUE;

  /** One array will do, as it is emptied before any other script runs. */
  final long[] numbers = new long[SLOTS];

  SpilledLocals() {}

  /** What a spilled local adds to the state. */
  public static long bitsOf(int slot, boolean isDouble) {
    return (isDouble ? (1L << Integer.SIZE) + 1 : 1) << slot;
  }

  public void moveTo(@Nullable Object[] slots, long state) {
    for (int slot = 0; slot < SLOTS; slot++) {
      long bits = state & bitsOf(slot, true);
      if (bits != 0) {
        slots[slot] =
            bits == bitsOf(slot, false)
                ? Value.of(numbers[slot])
                : Value.of(Double.longBitsToDouble(numbers[slot]));
      }
    }
  }
}
