package org.piniontcl.engine.access;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;

/** Leaves a long operation on values. {@link SafePoints#errorFor} makes the Tcl error of it. */
public final class WorkStopped extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final transient @Nullable TclException exceededLimit;

  WorkStopped(@Nullable TclException exceededLimit) {
    super("the evaluation was stopped", null, false, false);
    this.exceededLimit = exceededLimit;
  }
}
