package org.piniontcl.spi.interp;

import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;

/** A step that is work for the trampoline, rather than an outcome. */
public abstract class Task extends Step {
  /** Begins the work, and gives what comes next. */
  public abstract Step start(InterpInternals interp) throws TclException;
}
