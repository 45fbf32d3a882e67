package org.piniontcl.compiler.bytecode;

import org.jspecify.annotations.Nullable;

/** Tells the compiler which names still call the standard commands. */
@FunctionalInterface
public interface BuiltIns {
  /** Inlines nothing. */
  BuiltIns NONE = (name, subcommand) -> null;

  /**
   * The original name, such as {@code ::set} or {@code ::tcl::dict::get}, of the built-in that a
   * call goes straight to; null if it goes elsewhere, or is traced.
   */
  @Nullable String find(String name, @Nullable String subcommand);
}
