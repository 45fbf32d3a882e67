package org.piniontcl.spi.interp;

import org.piniontcl.api.TclException;

/** The resource limits of an interpreter. */
public interface Limiter {
  /** Called before each command and at each other safe point; throws if a limit is exceeded. */
  void check() throws TclException;

  /** While this holds, errors cannot be caught in the interpreter. */
  boolean isExceeded();
}
