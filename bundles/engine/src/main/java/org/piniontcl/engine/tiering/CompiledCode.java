package org.piniontcl.engine.tiering;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Step;
import org.piniontcl.engine.trampoline.Activation;

/**
 * A region of bytecode as JVM code. It works on the same activation as the bytecode interpreter, so
 * either can take over from the other.
 */
public abstract class CompiledCode {
  /** Go on at the activation's instruction, in whichever tier has it. */
  public static final Step CONTINUE = new Signal();

  /** Go on at the activation's instruction, in the bytecode interpreter. */
  public static final Step INTERPRET = new Signal();

  /** As {@link #INTERPRET}, because of a guard failure. */
  public static final Step MISSED = new Signal();

  /** A step that never leaves the activation. */
  public static final class Signal extends Step {}

  /**
   * Runs from an instruction until it has one of the signals here, or a step to be done.
   *
   * @param activation the bytecode interpreter's own, whose public methods the code calls
   */
  public abstract Step run(Activation activation, @Nullable Object[] slots, int pc);
}
