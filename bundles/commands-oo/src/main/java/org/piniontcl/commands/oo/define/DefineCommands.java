package org.piniontcl.commands.oo.define;

import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.commands.oo.model.Errors;
import org.piniontcl.commands.oo.model.ObjectSystem;
import org.piniontcl.commands.oo.model.TclClass;
import org.piniontcl.spi.scope.CommandEntry;

/** {@code oo::define} and {@code oo::objdefine} themselves. */
public final class DefineCommands {
  private final ObjectSystem system;

  public DefineCommands(ObjectSystem system) {
    this.system = system;
  }

  @TclCommand("define")
  Step define(Words words) throws TclException {
    if (words.size() < 3) {
      throw words.wrongArgs(1, "className arg ?arg ...?");
    }
    Value name = words.get(1);
    TclClass type =
        ObjectSystem.type(system.internals.namespace(), name, name + " does not refer to a class");
    return DefinitionContext.ofClass(type).run(words, 2);
  }

  @TclCommand("objdefine")
  Step objdefine(Words words) throws TclException {
    if (words.size() < 3) {
      throw words.wrongArgs(1, "objectName arg ?arg ...?");
    }
    return DefinitionContext.ofObject(system.object(words.get(1))).run(words, 2);
  }

  /** The unknown handler of definition scripts, which lets them abbreviate their commands. */
  @TclCommand("UnknownDefinition")
  Step unknownDefinition(Words words) throws TclException {
    if (words.size() < 2) {
      throw Errors.of("BAD_UNKNOWN", "bad call of unknown handler");
    }
    String name = words.get(1).toString();
    CommandEntry command = DefinitionContext.commandStarting(system.internals.namespace(), name);
    if (command == null) {
      throw Errors.lookup("COMMAND", name, "invalid command name \"" + name + "\"");
    }
    Words call = WordArray.copyOf(words.from(1)).respell(0, Value.of(command.name()));
    return system.internals.control().forward(command, call);
  }
}
