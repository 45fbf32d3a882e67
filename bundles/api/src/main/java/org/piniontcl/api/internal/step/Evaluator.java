package org.piniontcl.api.internal.step;

import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.CommandToken;
import org.piniontcl.api.Step;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;

/** Makes one interpreter's steps for each kind of {@link Request}. */
public interface Evaluator {
  /** Evaluates a script in the current frame. */
  Step eval(Value script, boolean direct);

  Step expr(Value expression);

  /** Calls a command, by name if it is null, and adds the call to an error's stack. */
  Step invoke(@Nullable CommandToken command, Words words);

  /** Runs a step with the global variables and namespace. */
  Step inGlobalFrame(Step step);

  /** See {@link Step#await}. */
  Step await(CompletionStage<? extends Value> stage);
}
