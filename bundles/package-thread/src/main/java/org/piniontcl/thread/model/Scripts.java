package org.piniontcl.thread.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.EvalFlag;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/** Small things that the commands do with Tcl's own commands, outcomes and errors. */
public final class Scripts {
  private Scripts() {}

  /** Calls a command for its result. An error's stack does not show that call. */
  public static Value call(Interp interp, String command, Value... arguments) throws TclException {
    List<Value> words = new ArrayList<>(arguments.length + 1);
    words.add(Value.of(command));
    Collections.addAll(words, arguments);
    try {
      return interp.invoke(words, EvalFlag.GLOBAL);
    } catch (TclException error) {
      throw error.exitStatus().isPresent()
          ? error
          : new TclException(error.outcome().value(), error.errorCode());
    }
  }

  /** The names that match a glob pattern, or all of them. */
  public static Value matching(Interp interp, List<String> names, Optional<Value> pattern)
      throws TclException {
    Value all = Value.list(names.stream().map(Value::of).toList());
    return pattern.isEmpty()
        ? all
        : call(interp, "::lsearch", Value.of("-all"), Value.of("-inline"), all, pattern.get());
  }

  /** The script that {@code eval} makes of its arguments. A single one keeps its bytecode. */
  public static Value joined(List<Value> parts) {
    return parts.size() == 1 ? parts.get(0) : Value.concat(parts);
  }

  /** The error that an outcome is, or null. */
  public static @Nullable TclException errorOf(Outcome outcome) {
    try {
      outcome.orThrow();
      return null;
    } catch (TclException thrown) {
      return outcome.code() == Outcome.ERROR ? thrown : null;
    }
  }

  /** Hands over an outcome as {@code catch} does: sets the variable, and gives the code. */
  public static Value caught(Interp interp, Outcome outcome, Value variable) throws TclException {
    if (outcome.code() == Outcome.ERROR) {
      // This sets errorInfo and errorCode.
      interp.run(outcome);
    }
    interp.setVariable(variable.toString(), outcome.value());
    return Value.of(outcome.code());
  }

  /** For a subcommand whose words are no longer at hand. */
  public static TclException wrongArgs(String usage) {
    return new TclException("wrong # args: should be \"" + usage + "\"", "TCL", "WRONGARGS");
  }
}
