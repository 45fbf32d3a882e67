package org.piniontcl.engine;

import org.jspecify.annotations.Nullable;

/**
 * Remembers the variables that fully qualified names led to, which libraries build all the time.
 */
final class AbsoluteVariables {
  private static final int SIZE = 256;

  private final @Nullable String[] names = new String[SIZE];
  private final @Nullable Var[] variables = new Var[SIZE];

  @Nullable Var find(String name) {
    int place = place(name);
    Var known = variables[place];
    return known != null && name.equals(names[place]) && known.isReachable() ? known : null;
  }

  void remember(String name, Var variable) {
    names[place(name)] = name;
    variables[place(name)] = variable;
  }

  private static int place(String name) {
    return name.hashCode() & (SIZE - 1);
  }
}
