package org.piniontcl.commands.data.dict;

import java.util.Arrays;
import java.util.List;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.api.internal.value.DictValue;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.DictScope;
import org.piniontcl.spi.text.Glob;
import org.piniontcl.spi.text.Options;

/** The subcommands of {@code dict} that run a script. */
final class DictScriptCommands {
  private static final String LOOP_USAGE = "{keyVarName valueVarName} dictionary script";

  @TclCommand(value = "dict for", usage = LOOP_USAGE)
  Step forEach(InterpInternals internals, Value names, Value dictionary, Value script)
      throws TclException {
    return new DictLoop(DictLoop.Kind.FOR, names, dictionary, script).next(internals);
  }

  @TclCommand(value = "dict map", usage = LOOP_USAGE)
  Step map(InterpInternals internals, Value names, Value dictionary, Value script)
      throws TclException {
    return new DictLoop(DictLoop.Kind.MAP, names, dictionary, script).next(internals);
  }

  @TclCommand("dict filter")
  Step filter(InterpInternals internals, Words words) throws TclException {
    if (words.size() < 3) {
      throw words.wrongArgs(1, "dictionary filterType ?arg ...?");
    }
    String type = Options.choose(words.get(2), "filterType", "key", "script", "value");
    if (!type.equals("script")) {
      return filterByPattern(internals, words.get(1), type.equals("key") ? 0 : 1, words.from(3));
    }
    if (words.size() != 5) {
      throw words.wrongArgs(1, "dictionary script {keyVarName valueVarName} filterScript");
    }
    return new DictLoop(DictLoop.Kind.FILTER, words.get(3), words.get(1), words.get(4))
        .next(internals);
  }

  /** The entries whose key (0) or value (1) matches any of the patterns. */
  private static Value filterByPattern(
      InterpInternals internals, Value dictionary, int column, List<Value> patterns)
      throws TclException {
    DictValue dict = DictValue.from(dictionary);
    if (column == 0 && patterns.size() == 1 && Glob.isLiteral(patterns.get(0).toString())) {
      Value value = dict.get(patterns.get(0));
      return value == null ? DictValue.EMPTY : DictValue.wrap(patterns.get(0), value);
    }
    Value[] pairs = dict.toArray();
    int kept = 0;
    for (int i = 0; i < pairs.length; i += 2) {
      if (matchesAny(internals, patterns, pairs[i + column].toString())) {
        pairs[kept++] = pairs[i];
        pairs[kept++] = pairs[i + 1];
      }
    }
    return DictValue.wrap(Arrays.copyOf(pairs, kept));
  }

  private static boolean matchesAny(InterpInternals internals, List<Value> patterns, String text)
      throws TclException {
    for (Value pattern : patterns) {
      if (Glob.matches(internals, pattern.toString(), text, false)) {
        return true;
      }
    }
    return false;
  }

  @TclCommand("dict update")
  Step update(InterpInternals internals, Words words) throws TclException {
    int last = words.size() - 1;
    if (last < 4 || last % 2 != 0) {
      throw words.wrongArgs(1, "dictVarName key varName ?key varName ...? script");
    }
    Value[] bindings = DictValueCommands.between(words, 2, last);
    DictScope scope = DictScope.update(internals.frame(), words.get(1).toString(), bindings);
    return runIn(scope, words.get(last), "update");
  }

  @TclCommand("dict with")
  Step with(InterpInternals internals, Words words) throws TclException {
    int last = words.size() - 1;
    if (last < 2) {
      throw words.wrongArgs(1, "dictVarName ?key ...? script");
    }
    Value[] path = DictValueCommands.between(words, 2, last);
    DictScope scope = DictScope.with(internals.frame(), words.get(1).toString(), path);
    return runIn(scope, words.get(last), "with");
  }

  private static Step runIn(DictScope scope, Value body, String subcommand) {
    return Step.eval(body)
        .then(
            (interp, outcome) -> {
              if (outcome.code() == Outcome.ERROR) {
                ((Completion) outcome).addContext("(body of \"dict " + subcommand + "\")");
              }
              scope.close();
              return outcome;
            });
  }
}
