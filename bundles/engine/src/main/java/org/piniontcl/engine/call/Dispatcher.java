package org.piniontcl.engine.call;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Command;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.Inlined;
import org.piniontcl.api.internal.step.Requests;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.engine.access.SafePoints;
import org.piniontcl.engine.error.ErrorLog;
import org.piniontcl.engine.frame.CallFrame;
import org.piniontcl.engine.namespace.NamespaceCommand;
import org.piniontcl.engine.namespace.NamespaceNode;
import org.piniontcl.engine.namespace.NamespaceTree;
import org.piniontcl.engine.trampoline.JavaFailures;
import org.piniontcl.engine.trampoline.Trampoline;
import org.piniontcl.spi.binding.AnnotatedCommand;
import org.piniontcl.spi.catalog.CommandGrace;
import org.piniontcl.spi.interp.Control;
import org.piniontcl.spi.interp.InterpInternals;

/** Calls commands. The step that it gives must go straight back to the trampoline. */
public final class Dispatcher {
  private static final Value DEFAULT_HANDLER = Value.of("::unknown");

  final InterpInternals interp;
  final Trampoline trampoline;
  final SafePoints safePoints;
  final ErrorLog errors;
  final NamespaceTree namespaces;
  private final JavaFailures failures;
  private final ExecutionTraces traces;
  public long commandCount;

  public Dispatcher(
      Trampoline trampoline,
      SafePoints safePoints,
      ErrorLog errors,
      JavaFailures failures,
      NamespaceTree namespaces) {
    this.interp = trampoline.interp;
    this.trampoline = trampoline;
    this.safePoints = safePoints;
    this.errors = errors;
    this.failures = failures;
    this.namespaces = namespaces;
    this.traces = new ExecutionTraces(this, namespaces.commands);
  }

  /** Calls the command that the first word names, as seen from a namespace. */
  public Step call(NamespaceNode lookup, WordArray words) throws TclException {
    count();
    return dispatch(lookup.resolveCommand(words.get(0)), lookup, words);
  }

  public Step call(NamespaceCommand command, WordArray words) throws TclException {
    count();
    return dispatch(command.isDeleted() ? null : command, trampoline.frame().namespace, words);
  }

  /** Makes a call of bytecode, and follows it through any ensembles and aliases. */
  public Step call(CallSite site, CallFrame caller, Value[] values) throws TclException {
    count();
    WordArray words = site.words(values);
    if (words.isEmpty()) {
      return Value.empty();
    }
    NamespaceNode lookup = caller.namespace;
    Step step = dispatch(site.resolve(lookup, words.get(0)), lookup, words);
    while (step instanceof Forward forward) {
      step = forward.start(interp);
    }
    return step;
  }

  /** Comes before the name is resolved, since a safe point may install or remove commands. */
  private void count() throws TclException {
    commandCount++;
    if (safePoints.isDue()) {
      safePoints.check();
    }
  }

  @Inlined
  private Step dispatch(@Nullable NamespaceCommand command, NamespaceNode lookup, WordArray words)
      throws TclException {
    if (command == null) {
      return unknown(lookup, words);
    }
    NamespaceCommand origin = command.origin();
    if (command.isWatched() || origin.isWatched() || namespaces.commands.isStepping) {
      return traces.call(command, lookup, words);
    }
    return invoke(origin, words);
  }

  /** Runs a command that is no import, with no traces. */
  @Inlined
  Step invoke(NamespaceCommand origin, WordArray words) throws TclException {
    Command command = origin.command();
    if (command instanceof Proc procedure) {
      return procedure.activate(words, 1, origin.namespace(), null, trampoline.frame());
    }
    try {
      // Most commands are annotated, and this test costs less than a call through an interface.
      return answerOf(
          origin,
          command instanceof AnnotatedCommand annotated
              ? annotated.invoke(interp, words)
              : command.invoke(interp, words));
    } catch (TclException error) {
      throw error;
    } catch (Throwable failure) {
      return failures.toError(failure, origin);
    }
  }

  /** The step that a command's Java code gave, ready for the trampoline. */
  public Step answerOf(NamespaceCommand command, Step step) {
    Objects.requireNonNull(step, "the command returned null");
    return step instanceof Requests.Then && command.isForeign()
        ? failures.blaming(command, step)
        : step;
  }

  Step unknown(NamespaceNode lookup, WordArray words) throws TclException {
    CommandGrace grace = interp.service(CommandGrace.class);
    if (grace != null && grace.awaitReturn(lookup, words.get(0).toString())) {
      return dispatch(lookup.resolveCommand(words.get(0)), lookup, words);
    }
    Value handler = lookup.unknownHandler();
    if (handler == null) {
      handler = namespaces.global.unknownHandler();
    }
    List<Value> call = new ArrayList<>((handler == null ? DEFAULT_HANDLER : handler).asList());
    NamespaceCommand command =
        call.isEmpty() ? null : lookup.resolveCommand(call.get(0).toString());
    if (command == null) {
      throw NamespaceCommand.invalidName(words.get(0).toString());
    }
    call.addAll(words);
    WordArray request = words.leadTo(call);
    CallFrame frame = trampoline.frame();
    if (lookup == frame.namespace) {
      return dispatch(command, lookup, request);
    }
    // The handler asks its caller's frame where the name was sought.
    Control control = interp.control();
    return control.inFrame(frame.seenFrom(lookup), control.invoke(command, request));
  }
}
