package org.piniontcl.itcl.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.spi.scope.Namespace;

/** A function or variable of a class. */
public abstract sealed class Member permits MemberFunction, MemberVariable {
  public final ItclClass owner;
  public final String name;
  public final Protection protection;

  Member(ItclClass owner, String name, Protection protection) {
    this.owner = owner;
    this.name = name;
    this.protection = protection;
  }

  public final String qualifiedName() {
    return owner.namespace.qualify(name);
  }

  /** Whether its protection lets the code of a class, or code outside of all classes, use it. */
  public final boolean isVisibleFrom(@Nullable ItclClass user) {
    return switch (protection) {
      case PUBLIC -> true;
      case PROTECTED -> user != null && user.isA(owner);
      case PRIVATE -> user == owner;
    };
  }

  /** Each way to spell it, from the simple name to the full one. */
  public final List<String> spellings() {
    List<String> spellings = new ArrayList<>(List.of(name));
    String spelling = name;
    for (Namespace step = owner.namespace; step != null; step = step.parent()) {
      spelling = step.name() + "::" + spelling;
      spellings.add(spelling);
    }
    return spellings;
  }
}
