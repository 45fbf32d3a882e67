package org.piniontcl.api.internal;

/** Is told of each outermost evaluation in an interpreter, on the thread that runs it. */
public interface Supervisor {
  void evaluationBegins();

  void evaluationEnds();
}
