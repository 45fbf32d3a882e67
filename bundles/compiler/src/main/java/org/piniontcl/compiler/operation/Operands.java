package org.piniontcl.compiler.operation;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;

/** Reads values from an operand stack, where the compiler has seen to it that they are. */
public final class Operands {
  private Operands() {}

  @SuppressWarnings("NullAway")
  public static Value at(@Nullable Object[] stack, int index) {
    return (Value) stack[index];
  }

  public static Value[] copy(@Nullable Object[] stack, int from, int count) {
    Value[] values = new Value[count];
    for (int i = 0; i < count; i++) {
      values[i] = at(stack, from + i);
    }
    return values;
  }
}
