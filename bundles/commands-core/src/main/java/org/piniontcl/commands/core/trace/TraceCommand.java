package org.piniontcl.commands.core.trace;

import java.util.ArrayList;
import java.util.List;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.CommandEntry;
import org.piniontcl.api.internal.Core;
import org.piniontcl.api.internal.WordArray;
import org.piniontcl.api.internal.text.Options;

/** Adds, removes and lists the traces that run scripts. */
final class TraceCommand {
  private TraceCommand() {}

  static Step invoke(Interp interp, Words words) throws TclException {
    if (words.size() < 2) {
      throw words.wrongArgs(1, "option ?arg ...?");
    }
    Core core = Core.of(interp);
    String option = Options.choose(words.get(1), "option", "add", "info", "remove");
    Words spelt = WordArray.of(words).respell(1, Value.of(option));
    if (option.equals("info")) {
      return info(core, spelt);
    }
    if (words.size() < 3) {
      throw spelt.wrongArgs(2, "type ?arg ...?");
    }
    TraceKind kind = TraceKind.parse(words.get(2));
    if (words.size() != 6) {
      throw spelt.wrongArgs(3, "name opList command");
    }
    ScriptTrace trace =
        new ScriptTrace(kind, kind.parseOperations(words.get(4)), words.get(5).toString());
    String name = words.get(3).toString();
    if (option.equals("add")) {
      add(core, name, trace);
    } else {
      remove(core, name, trace);
    }
    return Value.empty();
  }

  private static void add(Core core, String name, ScriptTrace trace) throws TclException {
    if (trace.kind() == TraceKind.VARIABLE) {
      core.variable(name).addTrace(trace);
    } else {
      command(core, name).addTrace(trace);
    }
  }

  private static void remove(Core core, String name, ScriptTrace wanted) throws TclException {
    for (ScriptTrace trace : traces(core, wanted.kind(), name)) {
      if (trace.description().equals(wanted.description())) {
        if (trace.kind() == TraceKind.VARIABLE) {
          core.variable(name).removeTrace(trace);
        } else {
          command(core, name).removeTrace(trace);
        }
        return;
      }
    }
  }

  private static Value info(Core core, Words words) throws TclException {
    if (words.size() < 3) {
      throw words.wrongArgs(2, "type name");
    }
    TraceKind kind = TraceKind.parse(words.get(2));
    if (words.size() != 4) {
      throw words.wrongArgs(3, "name");
    }
    List<ScriptTrace> traces = traces(core, kind, words.get(3).toString());
    return Value.list(traces.stream().map(ScriptTrace::description).toList());
  }

  /** The traces that scripts added, newest first. */
  private static List<ScriptTrace> traces(Core core, TraceKind kind, String name)
      throws TclException {
    List<?> all =
        kind == TraceKind.VARIABLE ? core.variable(name).traces() : command(core, name).traces();
    List<ScriptTrace> found = new ArrayList<>();
    for (Object trace : all) {
      if (trace instanceof ScriptTrace script && script.kind() == kind) {
        found.add(script);
      }
    }
    return found;
  }

  private static CommandEntry command(Core core, String name) throws TclException {
    CommandEntry command = core.namespace().resolveCommand(name);
    if (command == null) {
      throw new TclException("unknown command \"" + name + "\"", "TCL", "LOOKUP", "COMMAND", name);
    }
    return command;
  }
}
