package org.piniontcl.commands.core.control;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.text.Options;

/** One call of {@code try}: the body, at most one handler, and then the finally script. */
final class TryCommand {
  private final InterpInternals internals;
  private final Value name;
  private final List<TryHandler> handlers = new ArrayList<>();
  private @Nullable Value finallyScript;

  private TryCommand(InterpInternals internals, Value name) {
    this.internals = internals;
    this.name = name;
  }

  static Step invoke(Interp interp, Words words) throws TclException {
    if (words.size() < 2) {
      throw words.wrongArgs(1, "body ?handler ...? ?finally script?");
    }
    TryCommand call = new TryCommand(InterpInternals.of(interp), words.get(0));
    call.readClauses(words);
    return call.eval(words.get(1)).then((in, outcome) -> call.afterBody(outcome));
  }

  private void readClauses(Words words) throws TclException {
    for (int i = 2; i < words.size(); i += 4) {
      String clause = Options.choose(words.get(i), "handler type", "finally", "on", "trap");
      if (!clause.equals("finally")) {
        handlers.add(TryHandler.parse(clause.equals("trap"), words, i));
      } else if (i + 2 < words.size()) {
        throw OperationErrors.of("TRY", "finally clause must be last", "FINALLY", "NONTERMINAL");
      } else if (i + 1 == words.size()) {
        throw TryHandler.wrongArgs("finally", "");
      } else {
        finallyScript = words.get(i + 1);
      }
    }
    if (!handlers.isEmpty() && handlers.get(handlers.size() - 1).fallsThrough()) {
      throw OperationErrors.of(
          "TRY", "last non-finally clause must not have a body of \"-\"", "BADFALLTHROUGH");
    }
  }

  private Step afterBody(Outcome outcome) {
    within(outcome, "\" body");
    if (!internals.caught(outcome)) {
      return outcome;
    }
    TryHandler handler = handlerFor(outcome);
    if (handler == null) {
      return finish(outcome);
    }
    Value options = internals.optionsOf(outcome);
    try {
      assign(handler.variables(), outcome.value(), options);
    } catch (TclException failure) {
      return finish(Completion.superseding(failure.outcome(), outcome));
    }
    return eval(handler.script()).then((in, handled) -> afterHandler(handler, handled, outcome));
  }

  private @Nullable TryHandler handlerFor(Outcome outcome) {
    boolean matched = false;
    for (TryHandler handler : handlers) {
      matched = matched || handler.pattern().matches(outcome);
      if (matched && !handler.fallsThrough()) {
        return handler;
      }
    }
    return null;
  }

  private void assign(List<Value> variables, Value result, Value options) throws TclException {
    if (!variables.isEmpty()) {
      internals.variable(variables.get(0).toString()).set(result);
    }
    if (variables.size() > 1) {
      internals.variable(variables.get(1).toString()).set(options);
    }
  }

  private Step afterHandler(TryHandler handler, Outcome outcome, Outcome ofBody) {
    if (outcome.code() != Outcome.ERROR) {
      return finish(outcome);
    }
    within(outcome, " ... " + handler.keyword() + "\" handler");
    return internals.caught(outcome) ? finish(Completion.superseding(outcome, ofBody)) : outcome;
  }

  private Step finish(Outcome outcome) {
    if (finallyScript == null) {
      return Completion.passOn(outcome);
    }
    return eval(finallyScript)
        .then(
            (in, cleanup) -> {
              if (cleanup.code() != Outcome.ERROR) {
                return cleanup.isOk() ? Completion.passOn(outcome) : cleanup;
              }
              within(cleanup, " ... finally\" body");
              return Completion.passOn(Completion.superseding(cleanup, outcome));
            });
  }

  private void within(Outcome outcome, String part) {
    if (outcome.code() == Outcome.ERROR) {
      outcome.within("\"" + name + part);
    }
  }

  private Step eval(Value script) {
    return internals.control().eval(script, false);
  }
}
