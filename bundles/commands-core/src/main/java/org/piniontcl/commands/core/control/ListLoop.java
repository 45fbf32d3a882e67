package org.piniontcl.commands.core.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Callback;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.api.internal.value.Lists;
import org.piniontcl.spi.interp.InterpInternals;

/** A running {@code foreach} or {@code lmap}. */
final class ListLoop implements Callback {
  private final InterpInternals internals;
  private final String command;
  private final List<Source> sources = new ArrayList<>();
  private final Value body;
  private final @Nullable List<Value> results;
  private long rounds;
  private long round;

  /** A list, and the variables that take its elements. */
  private record Source(List<Value> variables, ListValue elements) {}

  /** Collects what the body gives in {@code results}, unless that is null. */
  ListLoop(InterpInternals internals, String command, Words words, @Nullable List<Value> results)
      throws TclException {
    if (words.size() < 4 || words.size() % 2 != 0) {
      throw words.wrongArgs(1, "varList list ?varList list ...? command");
    }
    this.internals = internals;
    this.command = command;
    this.body = words.get(words.size() - 1);
    this.results = results;
    for (int i = 1; i < words.size() - 1; i += 2) {
      List<Value> variables = words.get(i).asList();
      if (variables.isEmpty()) {
        throw OperationErrors.of(
            command.toUpperCase(Locale.ROOT), command + " varlist is empty", "NEEDVARS");
      }
      ListValue elements = ListValue.from(words.get(i + 1));
      sources.add(new Source(variables, elements));
      rounds = Math.max(rounds, Math.floorDiv(elements.length() - 1, variables.size()) + 1);
    }
  }

  Step round() throws TclException {
    if (round == rounds) {
      return result();
    }
    internals.safePoint();
    for (Source source : sources) {
      assign(source);
    }
    round++;
    return internals.control().eval(body, false).then(this);
  }

  private void assign(Source source) throws TclException {
    long index = round * source.variables().size();
    for (Value name : source.variables()) {
      Value element = Lists.element(source.elements(), index++);
      try {
        internals.variable(name.toString()).set(element);
      } catch (TclException failure) {
        throw failure.addContext("(setting " + command + " loop variable \"" + name + "\")");
      }
    }
  }

  @Override
  public Step resume(Interp interp, Outcome outcome) throws TclException {
    if (outcome.isOk() && results != null) {
      results.add(outcome.value());
    }
    return switch (outcome.code()) {
      case Outcome.OK, Outcome.CONTINUE -> round();
      case Outcome.BREAK -> result();
      default -> outcome.within("\"" + command + "\" body");
    };
  }

  private Value result() {
    return results == null ? Value.empty() : Value.list(results);
  }
}
