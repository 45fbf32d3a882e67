package org.piniontcl.spi.scope;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclException;

/**
 * Watches a variable. It runs in the frame that used the variable, and meanwhile that variable's
 * traces are off.
 */
public interface VariableTrace {
  /** What is done to a variable. */
  enum Access {
    ARRAY,
    READ,
    WRITE,
    UNSET
  }

  boolean watches(Access access);

  /** Gets the name as the script gave it. An error fails the access, unless that is an unset. */
  void accessed(Interp interp, String name, @Nullable String element, Access access)
      throws TclException;
}
