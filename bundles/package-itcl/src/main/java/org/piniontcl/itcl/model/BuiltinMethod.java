package org.piniontcl.itcl.model;

import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/** A method that every class has, unless it defines or inherits another of that name. */
public record BuiltinMethod(String name, String usage, Action action) {
  /** The code of a built-in method. It has no frame of its own. */
  @FunctionalInterface
  public interface Action {
    Step run(MemberCall call) throws TclException;
  }

  /** The body that stands for it. */
  Value symbol() {
    return Value.of("@itcl-builtin-" + name);
  }
}
