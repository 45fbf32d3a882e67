package org.piniontcl.commands.core.trace;

import java.util.ArrayList;
import java.util.List;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.text.Options;

/** Adds, removes and lists the traces that run scripts. */
final class TraceCommand {
  private TraceCommand() {}

  static Step invoke(Interp interp, Words words) throws TclException {
    if (words.size() < 2) {
      throw words.wrongArgs(1, "option ?arg ...?");
    }
    InterpInternals internals = InterpInternals.of(interp);
    String option = Options.choose(words.get(1), "option", "add", "info", "remove");
    Words spelt = WordArray.of(words).respell(1, Value.of(option));
    if (option.equals("info")) {
      return info(internals, spelt);
    }
    if (words.size() < 3) {
      throw spelt.wrongArgs(2, "type ?arg ...?");
    }
    TraceKind kind = TraceKind.parse(words.get(2));
    if (words.size() != 6) {
      throw spelt.wrongArgs(3, "name opList command");
    }
    ScriptTrace trace = new ScriptTrace(kind, kind.parseOperations(words.get(4)), words.get(5));
    String name = words.get(3).toString();
    if (option.equals("add")) {
      add(internals, name, trace);
    } else {
      remove(internals, name, trace);
    }
    return Value.empty();
  }

  private static void add(InterpInternals internals, String name, ScriptTrace trace)
      throws TclException {
    if (trace.kind() == TraceKind.VARIABLE) {
      internals.variable(name).addTrace(trace);
    } else {
      command(internals, name).addTrace(trace);
    }
  }

  private static void remove(InterpInternals internals, String name, ScriptTrace wanted)
      throws TclException {
    for (ScriptTrace trace : traces(internals, wanted.kind(), name)) {
      if (trace.isLike(wanted)) {
        if (trace.kind() == TraceKind.VARIABLE) {
          internals.variable(name).removeTrace(trace);
        } else {
          command(internals, name).removeTrace(trace);
        }
        return;
      }
    }
  }

  private static Value info(InterpInternals internals, Words words) throws TclException {
    if (words.size() < 3) {
      throw words.wrongArgs(2, "type name");
    }
    TraceKind kind = TraceKind.parse(words.get(2));
    if (words.size() != 4) {
      throw words.wrongArgs(3, "name");
    }
    List<ScriptTrace> traces = traces(internals, kind, words.get(3).toString());
    return Value.list(traces.stream().map(ScriptTrace::description).toList());
  }

  /** The traces that scripts added, newest first. */
  private static List<ScriptTrace> traces(InterpInternals internals, TraceKind kind, String name)
      throws TclException {
    List<?> all =
        kind == TraceKind.VARIABLE
            ? internals.variable(name).traces()
            : command(internals, name).traces();
    List<ScriptTrace> found = new ArrayList<>();
    for (Object trace : all) {
      if (trace instanceof ScriptTrace script && script.kind() == kind) {
        found.add(script);
      }
    }
    return found;
  }

  private static CommandEntry command(InterpInternals internals, String name) throws TclException {
    CommandEntry command = internals.namespace().resolveCommand(name);
    if (command == null) {
      throw new TclException("unknown command \"" + name + "\"", "TCL", "LOOKUP", "COMMAND", name);
    }
    return command;
  }
}
