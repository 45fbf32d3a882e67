package org.piniontcl.engine.tiering;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Step;
import org.piniontcl.engine.access.SafePoints;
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

  private static final int EARLY_RETURN_MASK = 15;

  private int earlyReturns = 10_000;

  /** A step that never leaves the activation. */
  public static final class Signal extends Step {}

  /**
   * Whether a loop should return to the interpreter now. At first it does so often: HotSpot
   * compiles a method after a few hundred calls, but one long call only after 60,000 turns.
   */
  public final boolean mustPause(SafePoints safePoints, int turn) {
    return safePoints.mustPauseAt(turn) || ((turn & EARLY_RETURN_MASK) == 0 && returnsEarly());
  }

  private boolean returnsEarly() {
    return earlyReturns > 0 && earlyReturns-- > 0;
  }

  /**
   * Runs from an instruction until it has one of the signals here, or a step to be done.
   *
   * @param activation the bytecode interpreter's own, whose public methods the code calls
   */
  public abstract Step run(Activation activation, @Nullable Object[] slots, int pc);
}
