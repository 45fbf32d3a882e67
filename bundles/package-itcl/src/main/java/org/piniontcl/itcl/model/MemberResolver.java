package org.piniontcl.itcl.model;

import org.jspecify.annotations.Nullable;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.scope.Frame;
import org.piniontcl.spi.scope.NameResolver;
import org.piniontcl.spi.scope.Namespace;

/** Finds members for the code in a class's namespace, or in a class's definition. */
final class MemberResolver implements NameResolver {
  /** Null in the namespace where all definitions run. */
  private final @Nullable ItclClass type;

  MemberResolver(@Nullable ItclClass type) {
    this.type = type;
  }

  /** The class that a namespace is, if it is one. */
  static @Nullable ItclClass classOf(@Nullable Namespace namespace) {
    return namespace != null && namespace.resolver() instanceof MemberResolver resolver
        ? resolver.type
        : null;
  }

  @Override
  public @Nullable CommandEntry command(String name) {
    MemberFunction function = type == null ? null : type.scope().function(name);
    return function == null ? null : function.owner.namespace.command(function.name);
  }

  @Override
  public @Nullable String variable(Frame frame, String name) {
    ItclClass context = ItclClass.at(frame);
    MemberVariable variable = context == null ? null : context.scope().visibleVariable(name);
    if (variable == null) {
      return null;
    }
    if (variable.isCommon) {
      return variable.storageName;
    }
    ItclObject object = MemberCall.objectOf(frame);
    return object == null ? null : object.namespace.qualify(variable.storageName);
  }
}
