package org.piniontcl.sqlite.database;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.piniontcl.api.EvalFlag;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/** A script that SQLite calls, with arguments appended. An empty one stands for none. */
final class ScriptCallback {
  private static final Pattern SUBSTITUTION = Pattern.compile("[$\\[;\\n\\\\#]|\\{\\*}");

  static final ScriptCallback NONE = new ScriptCallback(Value.empty());

  private final Value script;
  private final List<Value> words;

  ScriptCallback(Value script) {
    this.script = script;
    this.words = wordsOf(script);
  }

  /** Its words if it is one command without substitutions, which keeps the arguments' types. */
  private static List<Value> wordsOf(Value script) {
    try {
      List<Value> words = script.asList();
      boolean plain =
          !SUBSTITUTION.matcher(script.toString()).find()
              || Value.list(words).toString().equals(script.toString().strip());
      return plain ? words : List.of();
    } catch (TclException noList) {
      return List.of();
    }
  }

  Value script() {
    return script;
  }

  boolean isSet() {
    return !script.toString().isEmpty();
  }

  Outcome call(Interp interp, Value... arguments) {
    if (arguments.length == 0) {
      return interp.run(Step.eval(script));
    }
    if (words.isEmpty()) {
      Value whole = Value.concat(List.of(script, Value.list(arguments)));
      return interp.run(Step.eval(whole, EvalFlag.DIRECT));
    }
    List<Value> command = new ArrayList<>(words);
    Collections.addAll(command, arguments);
    return interp.run(Step.invoke(command));
  }

  /** The result of a call, which {@code return} may give too. */
  static Value resultOf(Outcome outcome) throws TclException {
    if (outcome.code() == Outcome.ERROR) {
      return outcome.orThrow();
    }
    return outcome.value();
  }

  /** Tells the script, if there is one, of something that it cannot change. */
  void tell(Interp interp, Value... arguments) {
    if (isSet() && !interp.isClosed()) {
      Outcome outcome = call(interp, arguments);
      if (outcome.code() == Outcome.ERROR) {
        interp.events().backgroundError(outcome);
      }
    }
  }
}
