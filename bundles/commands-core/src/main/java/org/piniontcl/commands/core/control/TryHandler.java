package org.piniontcl.commands.core.control;

import java.util.List;
import java.util.Locale;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.spi.outcome.OutcomePattern;

/**
 * An {@code on} or {@code trap} clause of {@code try}.
 *
 * @param keyword as the script spelt it
 */
record TryHandler(Value keyword, OutcomePattern pattern, List<Value> variables, Value script) {

  /** Reads the four words of a clause that starts at {@code start}. */
  static TryHandler parse(boolean trap, Words words, int start) throws TclException {
    if (start + 4 > words.size()) {
      throw trap ? wrongArgs("trap", "pattern variableList") : wrongArgs("on", "code variableList");
    }
    Value selector = words.get(start + 1);
    return new TryHandler(
        words.get(start),
        trap ? OutcomePattern.trap(parsePrefix(selector)) : OutcomePattern.on(selector),
        words.get(start + 2).asList(),
        words.get(start + 3));
  }

  private static List<Value> parsePrefix(Value prefix) throws TclException {
    try {
      return prefix.asList();
    } catch (TclException notList) {
      throw OperationErrors.of(
          "TRY", "bad prefix '" + prefix + "': must be a list", "TRAP", "EXNFORMAT");
    }
  }

  /** The error for a clause that lacks words. */
  static TclException wrongArgs(String clause, String beforeScript) {
    String usage = beforeScript.isEmpty() ? clause : clause + " " + beforeScript;
    return OperationErrors.of(
        "TRY",
        "wrong # args to " + clause + " clause: must be \"... " + usage + " script\"",
        clause.toUpperCase(Locale.ROOT),
        "ARGUMENT");
  }

  boolean fallsThrough() {
    return script.toString().equals("-");
  }
}
