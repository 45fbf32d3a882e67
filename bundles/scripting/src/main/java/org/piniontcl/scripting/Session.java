package org.piniontcl.scripting;

import java.io.Reader;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import javax.script.ScriptContext;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.InterpFactory;
import org.piniontcl.api.InterpOptions;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.spi.command.Ensemble;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.service.Channels;

/** An interpreter, with what ties it to a script context. */
final class Session {
  private final ReaderInput stdin = new ReaderInput();
  private final WriterOutput stdout = new WriterOutput();
  private final WriterOutput stderr = new WriterOutput();
  private final InterpInternals interp;
  private final Conversions conversions;
  private final Variables variables;

  /** The context of the evaluation under way, from which a script may call the engine again. */
  private @Nullable ScriptContext active;

  interface Evaluation {
    Value run(InterpInternals interp) throws TclException;
  }

  Session(InterpFactory factory) {
    interp =
        InterpInternals.of(
            factory.create(
                InterpOptions.defaults().withStdin(stdin).withStdout(stdout).withStderr(stderr)));
    conversions = new Conversions(interp);
    variables = interp.turns().exclusively(() -> new Variables(interp, conversions));
    for (String channel : List.of("stdin", "stdout", "stderr")) {
      onChannel("configure", channel, "-encoding", "utf-8", "-profile", "replace");
    }
  }

  boolean isClosed() {
    return interp.isClosed();
  }

  void close() {
    interp.close();
  }

  boolean hasCommand(String name, Predicate<CommandEntry> test) {
    return interp
        .turns()
        .exclusively(
            () -> {
              CommandEntry entry = interp.globalNamespace().resolveCommand(name);
              return entry != null && test.test(entry);
            });
  }

  /** False only if the object is known to lack it: any other command may take any word. */
  boolean mayHaveMethod(String object, String method) {
    return hasCommand(
        object,
        entry -> {
          if (entry.command() instanceof Ensemble ensemble) {
            return ensemble.subcommandNames().contains(method)
                || !ensemble.unknownHandler().toString().isEmpty();
          }
          List<String> query = List.of("::info", "object", "call", entry.qualifiedName(), method);
          return !endsUnhandled(attempt(query));
        });
  }

  /** Whether a TclOO call chain leads to nothing but filters and the default {@code unknown}. */
  private static boolean endsUnhandled(Value chain) {
    try {
      for (Value step : chain.asList()) {
        List<Value> fields = step.asList();
        String kind = fields.get(0).toString();
        if (!kind.equals("filter")) {
          return kind.equals("unknown") && fields.get(2).toString().equals("::oo::object");
        }
      }
    } catch (TclException notChain) {
      // Then nothing is known.
    }
    return false;
  }

  @Nullable Object run(ScriptContext context, Type result, Evaluation evaluation)
      throws ScriptException {
    try {
      return interp
          .turns()
          .exclusively(() -> Optional.ofNullable(within(context, result, evaluation)))
          .orElse(null);
    } catch (TclException error) {
      if (error.exitStatus().equals(OptionalInt.of(0))
          && !(result instanceof Class<?> type && type.isPrimitive() && type != void.class)) {
        return null;
      }
      throw Failures.of(error, context);
    }
  }

  private @Nullable Object within(ScriptContext context, Type result, Evaluation evaluation)
      throws TclException {
    ScriptContext outer = active;
    if (outer != null) {
      leave(outer);
    }
    try {
      enter(context);
      try {
        return conversions.toJava(evaluate(evaluation), result);
      } finally {
        leave(context);
      }
    } finally {
      active = outer;
      if (outer != null && !interp.isClosed()) {
        enter(outer);
      }
    }
  }

  /** An evaluation within another is not the outermost, which alone takes a return as its end. */
  private Value evaluate(Evaluation evaluation) throws TclException {
    try {
      return evaluation.run(interp);
    } catch (TclException thrown) {
      Outcome outcome = thrown.outcome();
      return (outcome.code() == Outcome.RETURN ? Completion.of(thrown).leaveLevel() : outcome)
          .orThrow();
    }
  }

  private void enter(ScriptContext context) throws TclException {
    active = context;
    readFrom(context.getReader());
    stdout.writeTo(context.getWriter());
    stderr.writeTo(context.getErrorWriter());
    variables.load(context);
  }

  /** What the channel has read ahead is the last reader's, and must not reach this one's script. */
  private void readFrom(@Nullable Reader reader) {
    if (stdin.readsFrom(reader)) {
      return;
    }
    int unused = 0;
    try {
      unused = onChannel("pending", "input", "stdin").asInt();
      Channels.of(interp).discardInput("stdin");
    } catch (TclException noChannel) {
      // A script has closed it, or the runtime has no channels.
    }
    stdin.readFrom(reader, unused);
  }

  private void leave(ScriptContext context) {
    if (!interp.isClosed()) {
      onChannel("flush", "stdout");
      onChannel("flush", "stderr");
      variables.store(context);
    }
  }

  /** Gives nothing if a script has closed the channel, or the runtime has no channels. */
  private Value onChannel(String subcommand, String... arguments) {
    List<String> words = new ArrayList<>(List.of("::tcl::chan::" + subcommand));
    Collections.addAll(words, arguments);
    return attempt(words);
  }

  /** A failure must not reach errorInfo, where it would hide the script's own. */
  private Value attempt(List<String> words) {
    Step call = Step.invoke(ListValue.ofStrings(words).elements());
    return interp.run(call.then((in, outcome) -> outcome.isOk() ? outcome : Value.empty())).value();
  }
}
