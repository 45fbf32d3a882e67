package org.piniontcl.api.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Command;
import org.piniontcl.api.Step;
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
   * A step that runs the body in a new frame.
   *
   * @param skip how many leading words are not arguments
   */
  Step call(Words words, int skip, Namespace namespace, CallContext context);
}
