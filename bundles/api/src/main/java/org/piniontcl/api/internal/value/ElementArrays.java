package org.piniontcl.api.internal.value;

import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.Inlined;

/**
 * Treats alike the arrays that hold a list's elements: {@code Value[]}, and {@code long[]} or
 * {@code double[]} where all are {@link IntValue}s or all {@link DoubleValue}s.
 */
public final class ElementArrays {
  private static final int FEW = 8;

  private ElementArrays() {}

  public static Object allocateLike(Object array, int capacity) {
    if (array instanceof long[]) {
      return new long[capacity];
    }
    return array instanceof double[] ? new double[capacity] : new Value[capacity];
  }

  /** The narrowest kind of array that holds this element. */
  static Object allocateFor(Value element, int capacity) {
    if (element instanceof IntValue) {
      return new long[capacity];
    }
    return element instanceof DoubleValue ? new double[capacity] : new Value[capacity];
  }

  public static int capacity(Object array) {
    return Array.getLength(array);
  }

  public static boolean fits(Object array, Value element) {
    if (array instanceof long[]) {
      return element instanceof IntValue;
    }
    return !(array instanceof double[]) || element instanceof DoubleValue;
  }

  public static Value get(Object array, int slot) {
    if (array instanceof long[] longs) {
      return IntValue.valueOf(longs[slot]);
    }
    return array instanceof double[] doubles
        ? new DoubleValue(doubles[slot])
        : ((Value[]) array)[slot];
  }

  /** Stores an element that {@link #fits}. */
  public static void put(Object array, int slot, Value element) {
    if (array instanceof long[] longs) {
      longs[slot] = ((IntValue) element).value;
    } else if (array instanceof double[] doubles) {
      doubles[slot] = ((DoubleValue) element).value;
    } else {
      ((Value[]) array)[slot] = element;
    }
  }

  /** Copies one slot between arrays of the same kind. */
  static void move(Object source, int from, Object target, int to) {
    if (source instanceof long[] longs) {
      ((long[]) target)[to] = longs[from];
    } else if (source instanceof double[] doubles) {
      ((double[]) target)[to] = doubles[from];
    } else {
      ((Value[]) target)[to] = ((Value[]) source)[from];
    }
  }

  /**
   * As {@link System#arraycopy}, between two arrays. That calls the collector before and after,
   * which takes longer than a loop over the few words of a command.
   */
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
