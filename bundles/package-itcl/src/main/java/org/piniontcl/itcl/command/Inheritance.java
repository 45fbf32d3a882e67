package org.piniontcl.itcl.command;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.itcl.model.ClassDefinition;
import org.piniontcl.itcl.model.ItclClass;

/** The {@code inherit} of a class definition. */
final class Inheritance {
  private Inheritance() {}

  static Step declare(ClassDefinition definition, Words words) throws TclException {
    if (words.size() < 2) {
      throw words.wrongArgs(1, "class ?class...?");
    }
    ItclClass type = definition.type;
    if (!type.bases().isEmpty()) {
      StringBuilder names = new StringBuilder();
      type.bases().forEach(base -> names.append(base.namespace.name()).append(' '));
      throw new TclException(
          "inheritance \"" + names + "\" already defined for class \"" + type.name() + "\"");
    }
    List<ItclClass> bases = new ArrayList<>();
    for (Value name : words.from(1)) {
      bases.add(base(type, name.toString()));
    }
    checkEachAncestorIsInheritedOnce(type, bases);
    type.inherit(bases);
    return Value.empty();
  }

  private static ItclClass base(ItclClass type, String name) throws TclException {
    ItclClass base;
    try {
      base = type.system.loadClass(name, Objects.requireNonNull(type.namespace.parent()));
    } catch (TclException error) {
      throw Completion.of(error)
          .withMessage("cannot inherit from \"" + name + "\" (" + error.getMessage() + ")")
          .toException();
    }
    if (base.isA(type)) {
      throw new TclException("class \"" + type.namespace.name() + "\" cannot inherit from itself");
    }
    return base;
  }

  private static void checkEachAncestorIsInheritedOnce(ItclClass type, List<ItclClass> bases)
      throws TclException {
    Set<ItclClass> seen = new HashSet<>();
    for (ItclClass base : bases) {
      for (ItclClass ancestor : base.heritage()) {
        if (!seen.add(ancestor)) {
          StringBuilder message = new StringBuilder("class \"" + type.name() + "\"");
          message.append(" inherits base class \"" + ancestor.name() + "\" more than once:");
          appendPaths(message, type.namespace.name(), bases, ancestor);
          throw new TclException(message.toString());
        }
      }
    }
  }

  /** Adds a line for each way that leads through the bases to the ancestor. */
  private static void appendPaths(
      StringBuilder lines, String start, List<ItclClass> bases, ItclClass ancestor) {
    for (ItclClass base : bases) {
      String path = start + "->" + base.namespace.name();
      if (base == ancestor) {
        lines.append("\n  ").append(path);
      } else {
        appendPaths(lines, path, base.bases(), ancestor);
      }
    }
  }
}
