package org.piniontcl.commands.data.dict;

import org.piniontcl.api.Callback;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.DictCursor;
import org.piniontcl.api.internal.value.DictValue;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.spi.interp.InterpInternals;

/** Runs a script for each entry of a dictionary, one step at a time. */
final class DictLoop implements Callback {
  /** What becomes of the script's results. */
  enum Kind {
    FOR("for", "body"),
    MAP("map", "body"),
    FILTER("filter", "script");

    private final String subcommand;
    private final String scriptName;

    Kind(String subcommand, String scriptName) {
      this.subcommand = subcommand;
      this.scriptName = scriptName;
    }
  }

  private final Kind kind;
  private final String keyName;
  private final String valueName;
  private final DictCursor entries;
  private final Value script;
  private DictValue result = DictValue.EMPTY;

  DictLoop(Kind kind, Value names, Value dictionary, Value script) throws TclException {
    ListValue variables = ListValue.from(names);
    if (variables.size() != 2) {
      throw new TclException(
          "must have exactly two variable names", "TCL", "SYNTAX", "dict", kind.subcommand);
    }
    this.kind = kind;
    this.keyName = variables.get(0).toString();
    this.valueName = variables.get(1).toString();
    this.entries = DictValue.from(dictionary).cursor();
    this.script = script;
  }

  Step next(InterpInternals internals) throws TclException {
    if (!entries.advance()) {
      return result;
    }
    internals.safePoint();
    assign(internals, keyName, entries.key(), "key");
    assign(internals, valueName, entries.value(), "value");
    return Step.eval(script).then(this);
  }

  private void assign(InterpInternals internals, String name, Value value, String role)
      throws TclException {
    try {
      internals.variable(name).set(value);
    } catch (TclException e) {
      throw kind == Kind.FILTER
          ? e.addContext("(\"dict filter\" filter script " + role + " variable)")
          : e;
    }
  }

  @Override
  public Step resume(Interp interp, Outcome outcome) throws TclException {
    InterpInternals internals = InterpInternals.of(interp);
    return switch (outcome.code()) {
      case Outcome.OK -> {
        collect(internals, outcome.value());
        yield next(internals);
      }
      case Outcome.CONTINUE -> next(internals);
      case Outcome.BREAK -> result;
      default -> outcome.within("\"dict " + kind.subcommand + "\" " + kind.scriptName);
    };
  }

  private void collect(InterpInternals internals, Value scriptResult) throws TclException {
    if (kind == Kind.MAP) {
      result = result.put(internals.variable(keyName).get(), scriptResult);
    } else if (kind == Kind.FILTER && scriptResult.asBoolean()) {
      result = result.put(entries.key(), entries.value());
    }
  }
}
