package org.piniontcl.commands.data.dict;

import java.util.Arrays;
import java.util.List;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.Core;
import org.piniontcl.api.internal.Variable;
import org.piniontcl.api.internal.text.Glob;
import org.piniontcl.api.internal.text.Options;
import org.piniontcl.api.internal.value.DictValue;
import org.piniontcl.api.internal.value.Dicts;

/** The subcommands of {@code dict} that run a script. */
final class DictScriptCommands {
  private static final String LOOP_USAGE = "{keyVarName valueVarName} dictionary script";

  @TclCommand(value = "dict for", usage = LOOP_USAGE)
  Step forEach(Core core, Value names, Value dictionary, Value script) throws TclException {
    return new DictLoop(DictLoop.Kind.FOR, names, dictionary, script).next(core);
  }

  @TclCommand(value = "dict map", usage = LOOP_USAGE)
  Step map(Core core, Value names, Value dictionary, Value script) throws TclException {
    return new DictLoop(DictLoop.Kind.MAP, names, dictionary, script).next(core);
  }

  @TclCommand("dict filter")
  Step filter(Core core, Words words) throws TclException {
    if (words.size() < 3) {
      throw words.wrongArgs(1, "dictionary filterType ?arg ...?");
    }
    String type = Options.choose(words.get(2), "filterType", "key", "script", "value");
    if (!type.equals("script")) {
      return filterByPattern(core, words.get(1), type.equals("key") ? 0 : 1, words.from(3));
    }
    if (words.size() != 5) {
      throw words.wrongArgs(1, "dictionary script {keyVarName valueVarName} filterScript");
    }
    return new DictLoop(DictLoop.Kind.FILTER, words.get(3), words.get(1), words.get(4)).next(core);
  }

  /** The entries whose key (0) or value (1) matches any of the patterns. */
  private static Value filterByPattern(
      Core core, Value dictionary, int column, List<Value> patterns) throws TclException {
    DictValue dict = DictValue.from(dictionary);
    if (column == 0 && patterns.size() == 1 && Glob.isLiteral(patterns.get(0).toString())) {
      Value value = dict.get(patterns.get(0));
      return value == null ? DictValue.EMPTY : DictValue.wrap(patterns.get(0), value);
    }
    Value[] pairs = dict.toArray();
    int kept = 0;
    for (int i = 0; i < pairs.length; i += 2) {
      if (matchesAny(core, patterns, pairs[i + column].toString())) {
        pairs[kept++] = pairs[i];
        pairs[kept++] = pairs[i + 1];
      }
    }
    return DictValue.wrap(Arrays.copyOf(pairs, kept));
  }

  private static boolean matchesAny(Core core, List<Value> patterns, String text)
      throws TclException {
    for (Value pattern : patterns) {
      if (Glob.matches(core, pattern.toString(), text, false)) {
        return true;
      }
    }
    return false;
  }

  @TclCommand("dict update")
  Step update(Core core, Words words) throws TclException {
    int last = words.size() - 1;
    if (last < 4 || last % 2 != 0) {
      throw words.wrongArgs(1, "dictVarName key varName ?key varName ...? script");
    }
    String name = words.get(1).toString();
    DictValue dict = DictValue.from(core.variable(name).get());
    Value[] bindings = DictValueCommands.between(words, 2, last);
    for (int i = 0; i < bindings.length; i += 2) {
      Variable variable = core.variable(bindings[i + 1].toString());
      Value value = dict.get(bindings[i]);
      if (value == null) {
        variable.unset(false);
      } else {
        variable.set(value);
      }
    }
    return Step.eval(words.get(last)).then(new WriteBack("update", name, new Value[0], bindings));
  }

  @TclCommand("dict with")
  Step with(Core core, Words words) throws TclException {
    int last = words.size() - 1;
    if (last < 2) {
      throw words.wrongArgs(1, "dictVarName ?key ...? script");
    }
    String name = words.get(1).toString();
    Value[] path = DictValueCommands.between(words, 2, last);
    Value[] bindings = DictValue.from(Dicts.get(core.variable(name).get(), path)).toArray();
    for (int i = 0; i < bindings.length; i += 2) {
      core.variable(bindings[i].toString()).set(bindings[i + 1]);
      bindings[i + 1] = bindings[i];
    }
    return Step.eval(words.get(last)).then(new WriteBack("with", name, path, bindings));
  }
}
