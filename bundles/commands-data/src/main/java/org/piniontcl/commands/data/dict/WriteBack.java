package org.piniontcl.commands.data.dict;

import org.piniontcl.api.Callback;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.Completion;
import org.piniontcl.api.internal.Core;
import org.piniontcl.api.internal.Variable;
import org.piniontcl.api.internal.value.DictValue;
import org.piniontcl.api.internal.value.Dicts;

/** Ends {@code dict update} and {@code dict with}: puts the variables back in the dictionary. */
final class WriteBack implements Callback {
  private final String subcommand;
  private final String name;
  private final Value[] path;

  /** Keys, and the names of their variables, in turn. */
  private final Value[] bindings;

  WriteBack(String subcommand, String name, Value[] path, Value[] bindings) {
    this.subcommand = subcommand;
    this.name = name;
    this.path = path;
    this.bindings = bindings;
  }

  @Override
  public Step resume(Interp interp, Outcome outcome) throws TclException {
    if (outcome.code() == Outcome.ERROR) {
      ((Completion) outcome).addContext("(body of \"dict " + subcommand + "\")");
    }
    Core core = Core.of(interp);
    Variable variable = core.variable(name);
    Value whole = variable.find();
    Value inner = whole;
    for (int i = 0; i < path.length && inner != null; i++) {
      inner = DictValue.from(inner).get(path[i]);
    }
    if (whole != null && inner != null) {
      DictValue updated = collect(core, DictValue.from(inner));
      variable.set(path.length == 0 ? updated : Dicts.set(whole, path, updated));
    }
    return outcome;
  }

  private DictValue collect(Core core, DictValue dict) {
    DictValue updated = dict;
    for (int i = 0; i < bindings.length; i += 2) {
      Value value = core.variable(bindings[i + 1].toString()).find();
      if (value == null) {
        updated = updated.remove(bindings[i]);
      } else if (value != updated.get(bindings[i])) {
        updated = updated.put(bindings[i], value);
      }
    }
    return updated;
  }
}
