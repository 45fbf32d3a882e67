package org.piniontcl.commands.data.string;

import java.util.ArrayList;
import java.util.List;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.parser.internal.LongWork;
import org.piniontcl.spi.outcome.ReturnOptions;
import org.piniontcl.spi.text.Options;

/** {@code tcl::prefix}. */
final class PrefixCommands {
  @TclCommand(value = "tcl::prefix all", pure = true)
  static List<Value> all(List<Value> table, String string) {
    return table.stream().filter(entry -> hasPrefix(entry, string)).toList();
  }

  @TclCommand(value = "tcl::prefix longest", pure = true)
  static String longest(List<Value> table, String string) {
    return all(table, string).stream()
        .map(Value::toString)
        .reduce(PrefixCommands::commonPrefix)
        .orElse("");
  }

  @TclCommand("tcl::prefix match")
  static Step match(Words words) throws TclException {
    int operands = words.size() - 2;
    if (operands < 1) {
      throw words.wrongArgs(1, "?options? table string");
    }
    boolean exact = false;
    String what = "option";
    List<Value> errorOptions = null;
    for (int i = 1; i < operands; i++) {
      String option = Options.choose(words.get(i), "option", "-error", "-exact", "-message");
      if (option.equals("-exact")) {
        exact = true;
      } else if (++i == operands) {
        throw new TclException("missing value for " + option, "TCL", "OPERATION", "NOARG");
      } else if (option.equals("-message")) {
        what = words.get(i).toString();
      } else {
        errorOptions = errorOptions(words.get(i));
      }
    }
    List<Value> table = words.get(operands).asList();
    String[] names = table.stream().map(Value::toString).toArray(String[]::new);
    Value word = words.get(operands + 1);
    try {
      return table.get(
          exact ? Options.exactIndex(word, what, names) : Options.index(word, what, names));
    } catch (TclException mismatch) {
      return errorOptions == null ? mismatch.outcome() : fail(mismatch, errorOptions);
    }
  }

  private static List<Value> errorOptions(Value word) throws TclException {
    List<Value> options = word.asList();
    if (options.size() % 2 != 0) {
      throw new TclException(
          "error options must have an even number of elements", "TCL", "VALUE", "DICTIONARY");
    }
    return options;
  }

  private static Outcome fail(TclException mismatch, List<Value> given) throws TclException {
    if (given.isEmpty()) {
      return Value.empty();
    }
    List<Value> options = new ArrayList<>(List.of(Value.of("-level"), Value.of(0)));
    options.addAll(given);
    options.addAll(List.of(Value.of("-code"), Value.of(Outcome.ERROR)));
    return ReturnOptions.outcome(options, mismatch.outcome().value());
  }

  private static boolean hasPrefix(Value entry, String prefix) {
    LongWork.pollIfLong(prefix);
    return entry.toString().startsWith(prefix);
  }

  private static String commonPrefix(String a, String b) {
    LongWork.pollIfLong(a);
    int end = 0;
    while (end < a.length() && end < b.length() && a.codePointAt(end) == b.codePointAt(end)) {
      end += Character.charCount(a.codePointAt(end));
    }
    return a.substring(0, end);
  }
}
