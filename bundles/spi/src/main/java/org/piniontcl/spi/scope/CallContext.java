package org.piniontcl.spi.scope;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.step.WordArray;

/** What makes a call of a {@link Procedure} a lambda's or a method's. */
public interface CallContext {
  /** The line for an error's stack, such as {@code (lambda term "..." line 3)}. */
  String describeError(int line);

  /** The error for a call with too few or too many arguments. */
  default TclException wrongArgs(WordArray words, int skip, List<String> parameters, String usage) {
    return words.wrongArgs(skip, parameters, usage);
  }

  /**
   * The locals that stand for variables of the frame's namespace, with the simple names of those.
   * The map never changes, and is the same object for as long as it holds.
   */
  default Map<String, String> declaredVariables() {
    return Map.of();
  }

  /**
   * The namespace of the {@link #declaredVariables}, if it is not the frame's. With one, a declared
   * local may also stand for the full name of a variable that lives elsewhere.
   */
  default @Nullable Namespace variableHome() {
    return null;
  }

  /** Adds what {@code info frame} tells of the call, such as {@code lambda} or {@code method}. */
  default void describeFrame(Map<String, Value> entries) {}
}
