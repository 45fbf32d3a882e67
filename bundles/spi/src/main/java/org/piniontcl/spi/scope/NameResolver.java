package org.piniontcl.spi.scope;

import org.jspecify.annotations.Nullable;

/**
 * Gives some names another meaning for the code that runs in one namespace, as Itcl does for the
 * members of a class. A null answer leaves the name to Tcl's rules.
 */
public interface NameResolver {
  /**
   * The command for a name that is qualified but not absolute. Calls remember the answer until a
   * command with the same tail comes or goes.
   */
  @Nullable CommandEntry command(String name);

  /**
   * The full name of the variable that a name stands for. A procedure's locals are not asked about:
   * see {@link CallContext#declaredVariables}.
   */
  @Nullable String variable(Frame frame, String name);
}
