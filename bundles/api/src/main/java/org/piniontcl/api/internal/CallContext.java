package org.piniontcl.api.internal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/** What makes a call of a {@link Procedure} a lambda's or a method's. */
public interface CallContext {
  /** The line for an error's stack, such as {@code (lambda term "..." line 3)}. */
  String describeError(int line);

  /** The error for a call with too few or too many arguments. */
  default TclException wrongArgs(WordArray words, int skip, List<String> parameters, String usage) {
    return words.wrongArgs(skip, parameters, usage);
  }

  /** Whether {@link #resolve} may give anything. */
  default boolean resolvesVariables() {
    return false;
  }

  /**
   * Asked when the body first uses a local that is not a parameter.
   *
   * @return the simple name of the variable in the frame's namespace that it stands for, if any
   */
  default @Nullable String resolve(String local) {
    return null;
  }

  /**
   * The locals for which {@link #resolve} gives a name. {@code info vars} lists even unused ones.
   */
  default Set<String> declaredVariables() {
    return Set.of();
  }

  /** Adds what {@code info frame} tells of the call, such as {@code lambda} or {@code method}. */
  default void describeFrame(Map<String, Value> entries) {}
}
