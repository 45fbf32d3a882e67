package org.piniontcl.jit.runtime;

import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.Inlined;
import org.piniontcl.api.internal.value.BigValue;
import org.piniontcl.api.internal.value.DoubleValue;
import org.piniontcl.api.internal.value.IntValue;
import org.piniontcl.api.internal.value.Numbers;
import org.piniontcl.engine.bytecode.BytecodeActivation;
import org.piniontcl.engine.tiering.GuardFailure;

/**
 * What generated code calls to box and unbox. Each method fails its guard where its guess is wrong.
 */
@Inlined
public final class Guards {
  private Guards() {}

  public static Object[] constants(MethodHandles.Lookup generated) throws IllegalAccessException {
    return MethodHandles.classData(generated, "_", Object[].class);
  }

  /** The value of a plain local that is set. */
  private static Value plain(@Nullable Object held) {
    if (held instanceof Value value) {
      return value;
    }
    throw GuardFailure.INSTANCE;
  }

  public static Value plainOr(@Nullable Object held, Value fallback) {
    return held == null ? fallback : plain(held);
  }

  public static boolean isSet(@Nullable Object held) {
    return held != null;
  }

  /** An integer that has no spelling of its own to lose. */
  public static long exactInteger(@Nullable Object held) {
    if (held instanceof IntValue integer) {
      return integer.value;
    }
    throw GuardFailure.INSTANCE;
  }

  public static double exactReal(@Nullable Object held) {
    if (held instanceof DoubleValue real) {
      return real.value;
    }
    throw GuardFailure.INSTANCE;
  }

  /** The integer that a value spells. */
  public static long integer(Value value) {
    return value instanceof IntValue integer ? integer.value : exactInteger(Numbers.parse(value));
  }

  /** The last 64 bits of the integer, of any size, that a value spells. */
  public static long lowBits(Value value) {
    if (value instanceof IntValue integer) {
      return integer.value;
    }
    Value number = Numbers.parse(value);
    return number instanceof BigValue big ? big.value.longValue() : exactInteger(number);
  }

  public static double real(Value value) {
    return value instanceof DoubleValue real ? real.value : exactReal(Numbers.parse(value));
  }

  /** Fails its guard unless the local may be kept in a register until it is written back. */
  public static void expectPlain(@Nullable Object held, BytecodeActivation activation, int slot) {
    if (!(held instanceof Value) && !activation.isPlainLocal(slot)) {
      throw GuardFailure.INSTANCE;
    }
  }

  public static Value boxLong(long integer) {
    return IntValue.valueOf(integer);
  }

  public static Value boxDouble(double real) {
    return new DoubleValue(real);
  }

  public static boolean isTrue(long integer) {
    return integer != 0;
  }
}
