package org.piniontcl.spi.interp;

/** Is told of each outermost evaluation in an interpreter, on the thread that runs it. */
public interface EvaluationListener {
  void evaluationBegins();

  void evaluationEnds();
}
