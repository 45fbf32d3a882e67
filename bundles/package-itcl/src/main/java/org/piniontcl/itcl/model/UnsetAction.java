package org.piniontcl.itcl.model;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Interp;
import org.piniontcl.spi.scope.VariableTrace;

/**
 * Runs an action when a variable is unset, as a local is when its procedure returns. It is no
 * record, because Java 17 keeps the class loader of a record whose {@code equals} has been called.
 */
public final class UnsetAction implements VariableTrace {
  private final Runnable action;

  public UnsetAction(Runnable action) {
    this.action = action;
  }

  @Override
  public boolean watches(Access access) {
    return access == Access.UNSET;
  }

  @Override
  public void accessed(Interp interp, String name, @Nullable String element, Access access) {
    action.run();
  }
}
