package org.piniontcl.spi.scope;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Command;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;

/**
 * Parameters and a body. Given to {@link Namespace#createCommand} it is a {@code proc}, which runs
 * in the namespace of its command. Lambdas and methods use {@link #call}.
 */
public interface Procedure extends Command {
  /** A formal parameter. */
  record Parameter(String name, @Nullable Value defaultValue) {}

  List<Parameter> parameters();

  Value body();

  /**
   * Begins a call of the body in a new frame. The step must go straight back to the trampoline.
   *
   * @param skip how many leading words are not arguments
   * @param caller the frame that {@code upvar} will see above the new one
   */
  Step call(Words words, int skip, Namespace namespace, CallContext context, Frame caller)
      throws TclException;

  /**
   * The result of a {@code proc} that has been compiled to code with no effects; or null, and then
   * the call is still to be made.
   */
  default @Nullable Value compute(Value[] words) {
    return null;
  }
}
