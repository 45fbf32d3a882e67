package org.piniontcl.commands.core.procedure;

import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.commands.core.interp.Alias;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.interp.Introspection;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.scope.Procedure;
import org.piniontcl.spi.text.Names;
import org.piniontcl.spi.text.Options;

/** The commands that make, call, rename and list the code of procedures. */
final class ProcedureCommands {
  @TclCommand("proc")
  static void proc(InterpInternals interp, String name, Value args, Value body)
      throws TclException {
    Namespace home = home(interp, name, "TCL", "VALUE", "COMMAND");
    String tail = Names.tail(name);
    try {
      home.createCommand(tail, interp.newProcedure(args, body));
    } catch (TclException badParameters) {
      throw badParameters.addContext("(creating proc \"" + tail + "\")");
    }
  }

  /** The namespace that a new procedure or coroutine of this name belongs in. */
  static Namespace home(InterpInternals interp, String name, String... errorCode)
      throws TclException {
    Namespace home =
        Names.isQualified(name) ? interp.namespace().find(Names.holder(name)) : interp.namespace();
    if (home == null) {
      throw new TclException(
          "can't create procedure \"" + name + "\": unknown namespace", errorCode);
    }
    return home;
  }

  @TclCommand("apply")
  static Step apply(InterpInternals interp, Words words) throws TclException {
    if (words.size() < 2) {
      throw words.wrongArgs(1, "lambdaExpr ?arg ...?");
    }
    Lambda lambda = Lambda.from(interp, words.get(1));
    return lambda.procedure().call(words, 2, lambda.namespace(), lambda, interp.frame());
  }

  @TclCommand("tailcall")
  static Step tailcall(InterpInternals interp, Words words) throws TclException {
    return interp.control().tailcall(words.from(1));
  }

  @TclCommand("rename")
  static void rename(InterpInternals interp, String oldName, String newName) throws TclException {
    CommandEntry command = interp.namespace().resolveCommand(oldName);
    if (command == null) {
      String action = newName.isEmpty() ? "delete" : "rename";
      throw new TclException(
          "can't " + action + " \"" + oldName + "\": command doesn't exist",
          "TCL",
          "LOOKUP",
          "COMMAND",
          oldName);
    }
    if (newName.isEmpty()) {
      command.delete();
      return;
    }
    Namespace home =
        Names.isQualified(newName)
            ? interp.namespace().findOrCreate(Names.holder(newName))
            : interp.namespace();
    String tail = Names.tail(newName);
    if (home.command(tail) != null) {
      throw new TclException(
          "can't rename to \"" + newName + "\": command already exists",
          "TCL",
          "OPERATION",
          "RENAME",
          "TARGET_EXISTS");
    }
    if (command.command() instanceof Alias alias) {
      alias.checkLoop(home, tail);
    }
    command.rename(home, tail);
  }

  @TclCommand(value = "tcl::unsupported::disassemble", safe = false)
  static String disassemble(InterpInternals interp, Words words) throws TclException {
    if (words.size() < 2) {
      throw words.wrongArgs(1, "type ...");
    }
    Introspection introspection = interp.introspection();
    switch (Options.choose(words.get(1), "type", "lambda", "proc", "script")) {
      case "lambda" -> {
        Lambda lambda = Lambda.from(interp, subject(words, "lambdaTerm"));
        return introspection.disassemble(lambda.procedure(), lambda.namespace());
      }
      case "proc" -> {
        String name = subject(words, "procName").toString();
        CommandEntry entry = interp.namespace().resolveCommand(name);
        if (entry != null && entry.command() instanceof Procedure procedure) {
          return introspection.disassemble(procedure, entry.origin().namespace());
        }
        throw new TclException("\"" + name + "\" isn't a procedure", "TCL", "LOOKUP", "PROC", name);
      }
      default -> {
        return introspection.disassemble(subject(words, "script"));
      }
    }
  }

  private static Value subject(Words words, String usage) throws TclException {
    if (words.size() != 3) {
      throw words.wrongArgs(2, usage);
    }
    return words.get(2);
  }
}
