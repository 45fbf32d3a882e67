package org.piniontcl.commands.core.variable;

import java.util.List;
import org.piniontcl.api.Callback;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.Variable;

/** The subcommands of {@code array} that visit the elements one at a time. */
final class ArraySearchCommands {
  @TclCommand("array startsearch")
  static String start(InterpInternals internals, String arrayName) throws TclException {
    return ArraySearch.start(ArrayCommands.require(internals, arrayName)).handle(arrayName);
  }

  @TclCommand("array anymore")
  static boolean anyMore(InterpInternals internals, String arrayName, String searchId)
      throws TclException {
    return find(internals, arrayName, searchId).hasNext();
  }

  @TclCommand("array nextelement")
  static String next(InterpInternals internals, String arrayName, String searchId)
      throws TclException {
    ArraySearch search = find(internals, arrayName, searchId);
    return search.hasNext() ? search.next() : "";
  }

  @TclCommand("array donesearch")
  static void done(InterpInternals internals, String arrayName, String searchId)
      throws TclException {
    find(internals, arrayName, searchId).end();
  }

  private static ArraySearch find(InterpInternals internals, String arrayName, String handle)
      throws TclException {
    return ArraySearch.find(ArrayCommands.require(internals, arrayName), arrayName, handle);
  }

  @TclCommand(value = "array for", usage = "{key value} arrayName script")
  static Step forEach(
      InterpInternals internals, List<Value> variables, String arrayName, Value script)
      throws TclException {
    if (variables.size() != 2) {
      throw new TclException("must have two variable names", "TCL", "SYNTAX", "array", "for");
    }
    ArraySearch search = ArraySearch.start(ArrayCommands.require(internals, arrayName));
    Loop loop = new Loop(internals, variables, internals.variable(arrayName), search, script);
    return Value.empty()
        .then(loop)
        .then(
            (interp, outcome) -> {
              search.end();
              return outcome;
            });
  }

  /** A running {@code array for}, resumed with the outcome of the round before. */
  private record Loop(
      InterpInternals internals,
      List<Value> variables,
      Variable array,
      ArraySearch search,
      Value body)
      implements Callback {
    @Override
    public Step resume(Interp interp, Outcome outcome) throws TclException {
      return switch (outcome.code()) {
        case Outcome.OK, Outcome.CONTINUE -> round();
        case Outcome.BREAK -> Value.empty();
        default -> outcome.within("\"array for\" body");
      };
    }

    private Step round() throws TclException {
      if (!search.isActive()) {
        throw new TclException("array changed during iteration", "TCL", "READ", "array", "for");
      }
      if (!search.hasNext()) {
        return Value.empty();
      }
      internals.safePoint();
      String key = search.next();
      Value value = array.element(key).find();
      internals.variable(variables.get(0).toString()).set(Value.of(key));
      if (value != null) {
        internals.variable(variables.get(1).toString()).set(value);
      }
      return internals.control().eval(body, false).then(this);
    }
  }
}
