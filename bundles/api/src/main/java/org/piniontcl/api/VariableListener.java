package org.piniontcl.api;

import org.jspecify.annotations.Nullable;

/**
 * Is told when a variable is used: see {@link Interp#traceVariable}.
 *
 * @since 1.1
 */
@FunctionalInterface
public interface VariableListener {
  /** What is done to a variable. */
  enum Access {
    READ,
    WRITE,
    UNSET
  }

  /**
   * Called before a read, and after a write or an unset, in the frame that used the variable.
   * Meanwhile the variable's traces are off, so the listener may read and set it.
   *
   * @param name the variable or array, as the script named it
   * @param key the element, if an element was used
   * @throws TclException to fail a read or a write; an unset cannot fail
   */
  void accessed(Interp interp, String name, @Nullable String key, Access access)
      throws TclException;
}
