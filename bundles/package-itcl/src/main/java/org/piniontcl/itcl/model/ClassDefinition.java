package org.piniontcl.itcl.model;

import org.jspecify.annotations.Nullable;
import org.piniontcl.spi.scope.CallContext;

/** The context of the frame in which the definition of a class runs. */
public final class ClassDefinition implements CallContext {
  public final ItclClass type;

  /** What an enclosing {@code public}, {@code protected} or {@code private} says. */
  public @Nullable Protection protection;

  public ClassDefinition(ItclClass type) {
    this.type = type;
  }

  /** The protection of the next member. */
  public Protection protectionOr(Protection fallback) {
    return protection == null ? fallback : protection;
  }

  @Override
  public String describeError(int line) {
    return "(class \"" + type.name() + "\" body line " + line + ")";
  }
}
