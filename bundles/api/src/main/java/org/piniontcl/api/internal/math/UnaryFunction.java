package org.piniontcl.api.internal.math;

import org.piniontcl.api.Command;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/** A math function of one argument and no state, which compiled code may call without words. */
public interface UnaryFunction extends Command {
  /** Its name in an expression. */
  String functionName();

  Value apply(Value argument) throws TclException;
}
