package org.piniontcl.spi.math;

import org.piniontcl.api.Command;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/** A math function without state, which compiled code may call without words. */
public sealed interface MathFunction extends Command {
  /** Its name in an expression. */
  String functionName();

  /** Whether it has an {@code apply} for this many arguments. */
  default boolean takes(int arguments) {
    return arguments == (this instanceof Unary ? 1 : 2);
  }

  /** A function of one argument. */
  non-sealed interface Unary extends MathFunction {
    Value apply(Value argument) throws TclException;
  }

  /** A function that can take two arguments. */
  non-sealed interface Binary extends MathFunction {
    Value apply(Value first, Value second) throws TclException;
  }
}
