package org.piniontcl.commands.data.dict;

import org.piniontcl.api.Default;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.value.DictValue;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.Variable;
import org.piniontcl.spi.value.Dicts;

/** The subcommands of {@code dict} that change the dictionary in a variable, or start one there. */
final class DictVariableCommands {
  @TclCommand("dict set")
  Value set(InterpInternals interp, Words words) throws TclException {
    int last = words.size() - 1;
    if (last < 3) {
      throw words.wrongArgs(1, "dictVarName key ?key ...? value");
    }
    Variable variable = interp.variable(words.get(1).toString());
    Value[] path = DictValueCommands.between(words, 2, last);
    return variable.set(Dicts.set(read(variable), path, words.get(last)));
  }

  @TclCommand(value = "dict unset", usage = "dictVarName key ?key ...?")
  Value unset(InterpInternals interp, String name, Value key, Value... rest) throws TclException {
    Variable variable = interp.variable(name);
    return variable.set(Dicts.unset(read(variable), DictValueCommands.prepend(key, rest)));
  }

  @TclCommand(value = "dict append", usage = "dictVarName key ?value ...?")
  Value append(InterpInternals interp, String name, Value key, Value... suffixes)
      throws TclException {
    Variable variable = interp.variable(name);
    return variable.set(Dicts.append(read(variable), key, suffixes));
  }

  @TclCommand(value = "dict lappend", usage = "dictVarName key ?value ...?")
  Value appendElements(InterpInternals interp, String name, Value key, Value... elements)
      throws TclException {
    Variable variable = interp.variable(name);
    return variable.set(Dicts.appendElements(read(variable), key, elements));
  }

  @TclCommand(value = "dict incr", usage = "dictVarName key ?increment?")
  Value increment(InterpInternals interp, String name, Value key, @Default("1") Value increment)
      throws TclException {
    Variable variable = interp.variable(name);
    return variable.set(Dicts.increment(read(variable), key, increment));
  }

  private static DictValue read(Variable variable) throws TclException {
    Value value = variable.find();
    return value == null ? DictValue.EMPTY : DictValue.from(value);
  }
}
