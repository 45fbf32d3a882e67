package org.piniontcl.api.internal.step;

import org.piniontcl.api.Step;

/** A step that the public API made. It belongs to no interpreter until it starts. */
public abstract class Request extends Step {
  Request() {}

  /** Gives the step that does the work in one interpreter. */
  public abstract Step start(Evaluator evaluator);
}
