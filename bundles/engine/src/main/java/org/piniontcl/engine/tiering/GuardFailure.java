package org.piniontcl.engine.tiering;

/** Thrown within compiled code, before any effect, when what it assumed does not hold. */
public final class GuardFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  @SuppressWarnings("StaticAssignmentOfThrowable") // It has neither a stack nor any other state.
  public static final GuardFailure INSTANCE = new GuardFailure();

  private GuardFailure() {
    super(null, null, false, false);
  }
}
