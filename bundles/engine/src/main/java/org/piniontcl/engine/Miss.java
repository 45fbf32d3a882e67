package org.piniontcl.engine;

/** Thrown within compiled code, before any effect, when what it assumed does not hold. */
public final class Miss extends RuntimeException {
  private static final long serialVersionUID = 1L;

  @SuppressWarnings("StaticAssignmentOfThrowable") // It has neither a stack nor any other state.
  public static final Miss INSTANCE = new Miss();

  private Miss() {
    super(null, null, false, false);
  }
}
