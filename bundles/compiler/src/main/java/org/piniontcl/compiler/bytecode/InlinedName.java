package org.piniontcl.compiler.bytecode;

import org.jspecify.annotations.Nullable;

/** A command name, perhaps with a subcommand, and the built-in that it was found to call. */
public record InlinedName(String name, @Nullable String subcommand, String builtIn) {
  public boolean stillHolds(BuiltIns builtIns) {
    return builtIn.equals(builtIns.find(name, subcommand));
  }
}
