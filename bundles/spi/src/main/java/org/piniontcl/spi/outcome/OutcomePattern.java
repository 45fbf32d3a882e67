package org.piniontcl.spi.outcome;

import java.util.List;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.api.internal.value.ObjectValue;

/** The outcomes that a clause of {@code try} handles. */
public record OutcomePattern(int code, List<Value> errorCodePrefix) {
  public static OutcomePattern on(Value code) throws TclException {
    return new OutcomePattern(ReturnOptions.parseCode(code), List.of());
  }

  public static OutcomePattern trap(List<Value> errorCodePrefix) {
    return new OutcomePattern(Outcome.ERROR, errorCodePrefix);
  }

  public boolean matches(Outcome outcome) {
    if (outcome.code() != code) {
      return false;
    }
    return errorCodePrefix.isEmpty()
        || (outcome instanceof Completion error && startsWithPrefix(error.errorCode()));
  }

  private boolean startsWithPrefix(Value errorCode) {
    try {
      List<Value> words = errorCode.asList();
      boolean matches = words.size() >= errorCodePrefix.size();
      for (int i = 0; matches && i < errorCodePrefix.size(); i++) {
        Value wanted = errorCodePrefix.get(i);
        matches =
            words.get(i).equals(wanted)
                || (words.get(i) instanceof ObjectValue word && word.hasAlias(wanted.toString()));
      }
      return matches;
    } catch (TclException notList) {
      return false;
    }
  }
}
