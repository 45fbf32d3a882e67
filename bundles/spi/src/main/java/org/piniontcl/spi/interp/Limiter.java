package org.piniontcl.spi.interp;

import org.piniontcl.api.TclException;

/** The resource limits of an interpreter. */
public interface Limiter {
  /** Called at safe points; throws if a limit is exceeded. */
  void check() throws TclException;

  /** While this holds, errors cannot be caught in the interpreter. */
  boolean isExceeded();

  /**
   * Whether it must be checked at every command, which rules out inlined commands and compiled
   * code. If not, it is checked when work is posted to the interpreter, and now and then besides.
   */
  default boolean countsCommands() {
    return true;
  }

  /** Whether the next safe point must check it. */
  default boolean isDue() {
    return true;
  }
}
