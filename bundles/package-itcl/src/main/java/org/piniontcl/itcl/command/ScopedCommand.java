package org.piniontcl.itcl.command;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.itcl.model.ClassSystem;
import org.piniontcl.itcl.model.ItclObject;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.Namespace;

/** The name of a command, and the namespace to seek it from, which {@code itcl::code} may give. */
record ScopedCommand(Namespace namespace, String name) {
  private static final String PREFIX = "namespace inscope ";

  static ScopedCommand parse(InterpInternals internals, Value word) throws TclException {
    if (!word.toString().startsWith(PREFIX)) {
      return new ScopedCommand(internals.namespace(), word.toString());
    }
    List<Value> parts = word.asList();
    if (parts.size() != 4) {
      throw new TclException(
          "malformed command \"" + word + "\": should be \"" + PREFIX + "namesp command\"");
    }
    return new ScopedCommand(namespace(internals, parts.get(2)), parts.get(3).toString());
  }

  static Namespace namespace(InterpInternals internals, Value name) throws TclException {
    Namespace namespace = internals.namespace().findNamed(name.toString());
    if (namespace == null) {
      throw new TclException("unknown namespace \"" + name + "\"");
    }
    return namespace;
  }

  static @Nullable ItclObject findObject(ClassSystem system, Value word) throws TclException {
    ScopedCommand command = parse(system.internals, word);
    return system.findObject(command.name, command.namespace);
  }
}
