package org.piniontcl.commands.core.info;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.piniontcl.api.Command;
import org.piniontcl.api.Default;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.spi.command.Subcommands;
import org.piniontcl.spi.command.TypedCommand;
import org.piniontcl.spi.interp.Coroutine;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.scope.Procedure;
import org.piniontcl.spi.text.Glob;

/** What {@code info} tells of commands and procedures. */
final class CommandInfo {
  @TclCommand("info commands")
  static Value commands(InterpInternals interp, @Default("*") Value pattern) {
    if (isFullNameOfCommand(interp, pattern.toString())) {
      return ListValue.wrap(pattern);
    }
    NamePattern wanted = NamePattern.parse(interp, pattern.toString());
    Namespace namespace = wanted.namespace();
    if (namespace == null) {
      return Value.empty();
    }
    if (wanted.qualified()) {
      return wanted.answer(wanted.commandsIn(namespace));
    }
    Set<String> names = new LinkedHashSet<>(wanted.commandsIn(namespace));
    for (Namespace onPath : namespace.path()) {
      names.addAll(wanted.commandsIn(onPath));
    }
    if (namespace.parent() != null || namespace.isDeleted()) {
      names.addAll(wanted.commandsIn(interp.globalNamespace()));
    }
    return wanted.answer(names);
  }

  /** Libraries ask this before each call of a subcommand, and full names are remembered. */
  private static boolean isFullNameOfCommand(InterpInternals interp, String pattern) {
    CommandEntry named =
        pattern.startsWith("::") && Glob.isLiteral(pattern)
            ? interp.namespace().resolveCommand(pattern)
            : null;
    return named != null && named.qualifiedName().equals(pattern);
  }

  @TclCommand("info procs")
  static Value procs(InterpInternals interp, @Default("*") String pattern) {
    NamePattern wanted = NamePattern.parse(interp, pattern);
    Namespace namespace = wanted.namespace();
    if (namespace == null) {
      return Value.empty();
    }
    List<String> names = new ArrayList<>();
    for (String name : wanted.commandsIn(namespace)) {
      CommandEntry entry = namespace.command(name);
      if (entry != null && entry.command() instanceof Procedure) {
        names.add(name);
      }
    }
    return wanted.answer(names);
  }

  @TclCommand("info functions")
  static Value functions(InterpInternals interp, @Default("*") String pattern) {
    NamePattern wanted = new NamePattern(null, pattern, false);
    Set<String> names = new LinkedHashSet<>();
    for (Namespace base : List.of(interp.globalNamespace(), interp.namespace())) {
      Namespace functions = base.find("tcl::mathfunc");
      if (functions != null) {
        names.addAll(wanted.commandsIn(functions));
      }
    }
    return wanted.answer(names);
  }

  @TclCommand(value = "info cmdtype", safe = false)
  static String commandType(InterpInternals interp, String commandName) throws TclException {
    CommandEntry entry = interp.namespace().resolveCommand(commandName);
    if (entry == null) {
      throw new TclException(
          "unknown command \"" + commandName + "\"", "TCL", "LOOKUP", "COMMAND", commandName);
    }
    Command command = entry.command();
    if (entry.importedFrom() != null) {
      return "import";
    } else if (command instanceof TypedCommand typed) {
      return typed.commandType();
    } else if (command instanceof Procedure) {
      return "proc";
    } else if (command instanceof Coroutine) {
      return "coroutine";
    }
    return command instanceof Subcommands ? "ensemble" : "native";
  }

  @TclCommand("info args")
  static Value args(InterpInternals interp, String procname) throws TclException {
    return Value.list(
        procedure(interp, procname).parameters().stream().map(p -> Value.of(p.name())).toList());
  }

  @TclCommand("info body")
  static String body(InterpInternals interp, String procname) throws TclException {
    return procedure(interp, procname).body().toString();
  }

  @TclCommand("info default")
  static boolean defaultValue(InterpInternals interp, String procname, String arg, String varname)
      throws TclException {
    for (Procedure.Parameter parameter : procedure(interp, procname).parameters()) {
      if (parameter.name().equals(arg)) {
        Value value = parameter.defaultValue();
        interp.variable(varname).set(value == null ? Value.empty() : value);
        return value != null;
      }
    }
    throw new TclException(
        "procedure \"" + procname + "\" doesn't have an argument \"" + arg + "\"",
        "TCL",
        "LOOKUP",
        "ARGUMENT",
        arg);
  }

  private static Procedure procedure(InterpInternals interp, String name) throws TclException {
    CommandEntry entry = interp.namespace().resolveCommand(name);
    if (entry != null && entry.command() instanceof Procedure procedure) {
      return procedure;
    }
    throw new TclException(
        "\"" + name + "\" isn't a procedure", "TCL", "LOOKUP", "PROCEDURE", name);
  }
}
