package org.piniontcl.api.internal.value;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.Inlined;

/**
 * Copies values between arrays. The JDK's copy of references calls the collector before and after,
 * which takes longer than a loop over the few words of a command.
 */
public final class ValueArrays {
  private static final int FEW = 8;

  private ValueArrays() {}

  /** As {@link System#arraycopy}, between two different arrays. */
  @Inlined
  public static void copy(Value[] source, int from, @Nullable Object[] target, int at, int count) {
    if (count > FEW) {
      System.arraycopy(source, from, target, at, count);
      return;
    }
    for (int i = 0; i < count; i++) {
      target[at + i] = source[from + i];
    }
  }

  /** The values from one on, in a new array. */
  public static Value[] rest(Value[] source, int from) {
    Value[] rest = new Value[source.length - from];
    copy(source, from, rest, 0, rest.length);
    return rest;
  }
}
