package org.piniontcl.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Command;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.Control;
import org.piniontcl.api.internal.Tasks;
import org.piniontcl.api.internal.WordArray;

/** Calls commands. The step that it gives must go straight back to the trampoline. */
final class Dispatcher {
  private static final Value DEFAULT_HANDLER = Value.of("::unknown");

  private final Interpreter interp;
  final ExecutionTraces traces;
  long commandCount;

  Dispatcher(Interpreter interp) {
    this.interp = interp;
    this.traces = new ExecutionTraces(interp);
  }

  /** Calls the command that the first word names, as seen from a namespace. */
  Step call(NamespaceNode lookup, WordArray words) throws TclException {
    count();
    return dispatch(lookup.resolveCommand(words.get(0)), lookup, words);
  }

  Step call(Entry command, WordArray words) throws TclException {
    count();
    return dispatch(command.isDeleted() ? null : command, interp.namespace(), words);
  }

  Step call(CallSite site, NamespaceNode lookup, WordArray words) throws TclException {
    count();
    return dispatch(site.resolve(lookup, words.get(0)), lookup, words);
  }

  /** Counts a call that needs nothing else from here, unless there is more to do. */
  boolean mayCallDirectly() {
    if (interp.safePoints.isDue() || traces.isStepping()) {
      return false;
    }
    commandCount++;
    return true;
  }

  /** Comes before the name is resolved, since a safe point may install or remove commands. */
  private void count() throws TclException {
    commandCount++;
    if (interp.safePoints.isDue()) {
      interp.safePoints.check();
    }
  }

  private Step dispatch(@Nullable Entry command, NamespaceNode lookup, WordArray words)
      throws TclException {
    if (command == null) {
      return unknown(lookup, words);
    }
    Entry origin = command.origin();
    if (command.isWatched() || origin.isWatched() || traces.isStepping()) {
      return traces.call(command, lookup, words);
    }
    return invoke(origin, words);
  }

  /** Runs a command that is no import, with no traces. */
  Step invoke(Entry origin, WordArray words) throws TclException {
    Command command = origin.command();
    if (command instanceof Proc procedure) {
      return procedure.activate(words, 1, origin.namespace(), null, interp.trampoline.frame());
    }
    try {
      return answerOf(origin, command.invoke(interp, words));
    } catch (TclException error) {
      throw error;
    } catch (Throwable failure) {
      return interp.failures.toError(failure, origin);
    }
  }

  /** The step that a command's Java code gave, ready for the trampoline. */
  Step answerOf(Entry command, Step step) {
    Objects.requireNonNull(step, "the command returned null");
    return step instanceof Tasks.Then && command.isForeign()
        ? interp.failures.blaming(command, step)
        : step;
  }

  Step unknown(NamespaceNode lookup, WordArray words) throws TclException {
    Value handler = lookup.unknownHandler();
    if (handler == null) {
      handler = interp.globalNamespace.unknownHandler();
    }
    List<Value> call = new ArrayList<>((handler == null ? DEFAULT_HANDLER : handler).asList());
    Entry command = call.isEmpty() ? null : lookup.resolveCommand(call.get(0).toString());
    if (command == null) {
      throw invalidName(words.get(0).toString());
    }
    call.addAll(words);
    WordArray request = words.leadTo(call);
    CallFrame frame = interp.trampoline.frame();
    if (lookup == frame.namespace) {
      return dispatch(command, lookup, request);
    }
    // The handler asks its caller's frame where the name was sought.
    Control control = interp.control();
    return control.inFrame(frame.seenFrom(lookup), control.invoke(command, request));
  }

  static TclException invalidName(String name) {
    return new TclException(
        "invalid command name \"" + name + "\"", "TCL", "LOOKUP", "COMMAND", name);
  }
}
