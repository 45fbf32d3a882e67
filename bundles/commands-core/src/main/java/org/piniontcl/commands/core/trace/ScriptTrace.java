package org.piniontcl.commands.core.trace;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.EvalFlag;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.parser.ListSyntax;
import org.piniontcl.spi.scope.CommandTrace;
import org.piniontcl.spi.scope.VariableTrace;

/** A trace that calls a command prefix. Two with the same words are still two traces. */
final class ScriptTrace implements VariableTrace, CommandTrace {
  private final TraceKind kind;
  private final int operations;
  private final Value prefix;

  ScriptTrace(TraceKind kind, int operations, Value prefix) {
    this.kind = kind;
    this.operations = operations;
    this.prefix = prefix;
  }

  TraceKind kind() {
    return kind;
  }

  /** Its entry in {@code trace info}. */
  Value description() {
    return Value.list(Value.of(kind.describe(operations)), prefix);
  }

  boolean isLike(ScriptTrace other) {
    return operations == other.operations && Strings.equal(prefix, other.prefix);
  }

  @Override
  public boolean watches(Access access) {
    return (operations & kind.bitOf(name(access))) != 0;
  }

  @Override
  public boolean watches(Event event) {
    return (operations & kind.bitOf(name(event))) != 0;
  }

  @Override
  public void accessed(Interp interp, String name, @Nullable String element, Access access)
      throws TclException {
    Outcome outcome = call(interp, name, element == null ? "" : element, name(access));
    if (outcome.code() == Outcome.ERROR) {
      outcome.orThrow();
    } else if (!outcome.isOk()) {
      throw new TclException(outcome.value().toString());
    }
  }

  @Override
  public void renamed(Interp interp, String oldName, String newName, Event event) {
    // Nothing can stop a rename or a deletion, so the outcome is of no use.
    call(interp, oldName, newName, name(event));
  }

  @Override
  public void entering(Interp interp, Words words, Event event) throws TclException {
    call(interp, Value.list(words).toString(), name(event)).orThrow();
  }

  @Override
  public void left(Interp interp, Words words, Outcome outcome, Event event) throws TclException {
    String code = Integer.toString(outcome.code());
    call(interp, Value.list(words).toString(), code, outcome.value().toString(), name(event))
        .orThrow();
  }

  private Outcome call(Interp interp, String... arguments) {
    if (Strings.isEmpty(prefix) || interp.isClosed()) {
      return Value.empty();
    }
    if (prefix instanceof ListValue words) {
      // The same call as the script below, with nothing to quote and parse.
      Value[] call = Arrays.copyOf(words.toArray(), words.size() + arguments.length);
      for (int i = 0; i < arguments.length; i++) {
        call[words.size() + i] = Value.of(arguments[i]);
      }
      return interp.run(Step.eval(ListValue.wrap(call)));
    }
    StringBuilder script = new StringBuilder(prefix.toString());
    for (String argument : arguments) {
      ListSyntax.appendElement(script.append(' '), argument, false);
    }
    return interp.run(Step.eval(Value.of(script.toString()), EvalFlag.DIRECT));
  }

  private static String name(Access access) {
    return switch (access) {
      case ARRAY -> "array";
      case READ -> "read";
      case WRITE -> "write";
      case UNSET -> "unset";
    };
  }

  private static String name(Event event) {
    return switch (event) {
      case RENAME -> "rename";
      case DELETE -> "delete";
      case ENTER -> "enter";
      case LEAVE -> "leave";
      case ENTER_STEP -> "enterstep";
      case LEAVE_STEP -> "leavestep";
    };
  }
}
