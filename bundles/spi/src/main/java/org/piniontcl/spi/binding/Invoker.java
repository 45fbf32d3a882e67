package org.piniontcl.spi.binding;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.api.internal.value.ElementArrays;

/**
 * Converts a call's words and calls one built-in method, as code that the build generated. Unlike
 * reflection or a method handle, it has nothing to link or spin while a script waits.
 */
public abstract class Invoker {
  /** The method's step, or null if it does not take this many words. */
  public abstract @Nullable Step call(Object target, Interp interp, WordArray words)
      throws Exception;

  protected static Step step(@Nullable Step result) {
    return result == null ? Value.empty() : result;
  }

  protected static Step step(@Nullable String result) {
    return result == null ? Value.empty() : Value.of(result);
  }

  protected static Step step(long result) {
    return Value.of(result);
  }

  protected static Step step(double result) {
    return Value.of(result);
  }

  protected static Step step(boolean result) {
    return Value.of(result);
  }

  protected static Step step(@Nullable Object result) {
    return Results.of(result);
  }

  /** The words from one on, which may be past the last. */
  protected static Value[] rest(Value[] words, int start) {
    return ElementArrays.rest(words, Math.min(start, words.length));
  }
}
