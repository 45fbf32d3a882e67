package org.piniontcl.commands.data.dict;

import org.piniontcl.api.Callback;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.Core;
import org.piniontcl.api.internal.value.DictCursor;
import org.piniontcl.api.internal.value.DictValue;
import org.piniontcl.api.internal.value.ListValue;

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

  Step next(Core core) throws TclException {
    if (!entries.advance()) {
      return result;
    }
    core.safePoint();
    assign(core, keyName, entries.key(), "key");
    assign(core, valueName, entries.value(), "value");
    return Step.eval(script).then(this);
  }

  private void assign(Core core, String name, Value value, String role) throws TclException {
    try {
      core.variable(name).set(value);
    } catch (TclException e) {
      throw kind == Kind.FILTER
          ? e.addContext("(\"dict filter\" filter script " + role + " variable)")
          : e;
    }
  }

  @Override
  public Step resume(Interp interp, Outcome outcome) throws TclException {
    Core core = Core.of(interp);
    return switch (outcome.code()) {
      case Outcome.OK -> {
        collect(core, outcome.value());
        yield next(core);
      }
      case Outcome.CONTINUE -> next(core);
      case Outcome.BREAK -> result;
      default -> outcome.within("\"dict " + kind.subcommand + "\" " + kind.scriptName);
    };
  }

  private void collect(Core core, Value scriptResult) throws TclException {
    if (kind == Kind.MAP) {
      result = result.put(core.variable(keyName).get(), scriptResult);
    } else if (kind == Kind.FILTER && scriptResult.asBoolean()) {
      result = result.put(entries.key(), entries.value());
    }
  }
}
