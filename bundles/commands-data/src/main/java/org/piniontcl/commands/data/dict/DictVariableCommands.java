package org.piniontcl.commands.data.dict;

import java.util.Arrays;
import java.util.Objects;
import org.piniontcl.api.Default;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.Core;
import org.piniontcl.api.internal.Variable;
import org.piniontcl.api.internal.math.Arithmetic;
import org.piniontcl.api.internal.value.DictValue;
import org.piniontcl.api.internal.value.Dicts;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.api.internal.value.Numbers;
import org.piniontcl.api.internal.value.Strings;

/** The subcommands of {@code dict} that change the dictionary in a variable, or start one there. */
final class DictVariableCommands {
  @TclCommand("dict set")
  Value set(Core core, Words words) throws TclException {
    int last = words.size() - 1;
    if (last < 3) {
      throw words.wrongArgs(1, "dictVarName key ?key ...? value");
    }
    Variable variable = core.variable(words.get(1).toString());
    Value[] path = DictValueCommands.between(words, 2, last);
    return variable.set(Dicts.set(read(variable), path, words.get(last)));
  }

  @TclCommand(value = "dict unset", usage = "dictVarName key ?key ...?")
  Value unset(Core core, String name, Value key, Value... rest) throws TclException {
    Variable variable = core.variable(name);
    return variable.set(Dicts.unset(read(variable), DictValueCommands.prepend(key, rest)));
  }

  @TclCommand(value = "dict append", usage = "dictVarName key ?value ...?")
  Value append(Core core, String name, Value key, Value... suffixes) throws TclException {
    Variable variable = core.variable(name);
    DictValue dict = read(variable);
    Value text = Objects.requireNonNullElse(dict.get(key), Value.empty());
    for (Value suffix : suffixes) {
      text = Strings.append(text, suffix);
    }
    return variable.set(dict.put(key, text));
  }

  @TclCommand(value = "dict lappend", usage = "dictVarName key ?value ...?")
  Value appendElements(Core core, String name, Value key, Value... elements) throws TclException {
    Variable variable = core.variable(name);
    DictValue dict = read(variable);
    Value list = Objects.requireNonNullElse(dict.get(key), ListValue.EMPTY);
    if (elements.length > 0) {
      list = ListValue.from(list).appendAll(Arrays.asList(elements));
    }
    return variable.set(dict.put(key, list));
  }

  @TclCommand(value = "dict incr", usage = "dictVarName key ?increment?")
  Value increment(Core core, String name, Value key, @Default("1") Value increment)
      throws TclException {
    Variable variable = core.variable(name);
    DictValue dict = read(variable);
    Value old = dict.get(key);
    Value base = old == null ? null : Numbers.toInteger(old);
    Value amount;
    try {
      amount = Numbers.toInteger(increment);
    } catch (TclException e) {
      throw e.addContext("(reading increment)");
    }
    Value sum = base == null ? Numbers.canonical(increment) : Arithmetic.add(base, amount);
    return variable.set(dict.put(key, sum));
  }

  private static DictValue read(Variable variable) throws TclException {
    Value value = variable.find();
    return value == null ? DictValue.EMPTY : DictValue.from(value);
  }
}
