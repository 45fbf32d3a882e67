package org.piniontcl.engine.call;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.engine.namespace.NamespaceCommand;
import org.piniontcl.engine.trampoline.ScriptActivation;

/** A command that is called with ready words, rather than from a script's text. */
public final class Invocation extends ScriptActivation {
  private final Dispatcher dispatcher;
  private final @Nullable NamespaceCommand command;
  private final WordArray words;
  private @Nullable Value script;

  public Invocation(Dispatcher dispatcher, @Nullable NamespaceCommand command, WordArray words) {
    super(dispatcher.trampoline.frame());
    this.dispatcher = dispatcher;
    this.command = command;
    this.words = words;
  }

  @Override
  public Step begin() throws TclException {
    dispatcher.trampoline.depth++;
    if (words.isEmpty()) {
      return Value.empty();
    }
    if (command == null) {
      return dispatcher.call(frame.namespace, words);
    }
    if (command.isDeleted() || command.namespace().tree != dispatcher.namespaces) {
      throw NamespaceCommand.invalidName(words.get(0).toString());
    }
    return dispatcher.call(command, words);
  }

  @Override
  public Step resume(Outcome outcome) {
    dispatcher.trampoline.pop();
    dispatcher.trampoline.depth--;
    dispatcher.errors.logCall(outcome, words);
    return outcome;
  }

  @Override
  public Value script() {
    if (script == null) {
      script = ListValue.wrap(words.array());
    }
    return script;
  }

  @Override
  public String commandText() {
    // From a copy, since a list that has a string is no longer evaluated as ready words.
    return ListValue.wrap(words.array()).toString();
  }

  @Override
  public int commandOffset() {
    return 0;
  }

  @Override
  public List<ConstantWord> constantWords() {
    return List.of();
  }
}
