package org.piniontcl.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.WordArray;
import org.piniontcl.api.internal.value.ListValue;

/** A command that is called with ready words, rather than from a script's text. */
final class Invocation extends ScriptActivation {
  private final @Nullable Entry command;
  private final WordArray words;
  private @Nullable Value script;

  Invocation(Interpreter interp, @Nullable Entry command, WordArray words) {
    super(interp, interp.trampoline.frame());
    this.command = command;
    this.words = words;
  }

  @Override
  Step begin() throws TclException {
    interp.trampoline.depth++;
    if (words.isEmpty()) {
      return Value.empty();
    }
    if (command == null) {
      return interp.dispatcher.call(frame.namespace, words);
    }
    if (command.isDeleted() || command.namespace().interp != interp) {
      throw Dispatcher.invalidName(words.get(0).toString());
    }
    return interp.dispatcher.call(command, words);
  }

  @Override
  Step resume(Outcome outcome) {
    interp.trampoline.pop();
    interp.trampoline.depth--;
    interp.errors.logCall(outcome, words);
    return outcome;
  }

  @Override
  Value script() {
    if (script == null) {
      script = ListValue.wrap(words.array());
    }
    return script;
  }

  @Override
  String commandText() {
    // From a copy, since a list that has a string is no longer evaluated as ready words.
    return ListValue.wrap(words.array()).toString();
  }

  @Override
  int commandOffset() {
    return 0;
  }

  @Override
  List<ConstantWord> constantWords() {
    return List.of();
  }
}
