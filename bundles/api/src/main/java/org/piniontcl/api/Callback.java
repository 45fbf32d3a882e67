package org.piniontcl.api;

/** What a command does after a {@link Step}. */
@FunctionalInterface
public interface Callback {
  /**
   * Called once, however the step ended.
   *
   * @return {@code outcome} to pass it on, or any other step
   */
  Step resume(Interp interp, Outcome outcome) throws TclException;
}
