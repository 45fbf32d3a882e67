package org.piniontcl.spi.interp;

import org.piniontcl.api.Value;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.scope.Procedure;

/** What an interpreter tells of its evaluations. */
public interface Introspection {
  /** {@code info cmdcount}. Inlined commands do not count. */
  long commandCount();

  /** {@code info script}. */
  Value scriptFile();

  void setScriptFile(Value name);

  /** From any thread: what a profiler uses. Calls cost a little more until it is closed. */
  CallSampler openSampler();

  /** {@code info errorstack}. */
  Value errorStack();

  /** {@code info frame}. */
  int evaluationDepth();

  /** The dictionary of {@code info frame level}, for a level from 1 to the depth. */
  Value describeEvaluation(int level);

  /**
   * {@code interp debug -frame}: whether scripts are located even after a procedure passed them on.
   */
  boolean debugsFrames();

  void startDebuggingFrames();

  /** A listing of the bytecode of a script, in the current namespace. */
  String disassemble(Value script);

  /** A listing of a procedure's bytecode. */
  String disassemble(Procedure procedure, Namespace namespace);
}
