package org.piniontcl.engine;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.math.UnaryFunction;

/** Remembers which command a call in bytecode found last time. */
final class CallSite {
  private final int[] epochs;
  private @Nullable Value name;
  private @Nullable Object lookupKey;
  private @Nullable Entry command;
  private int bucket;
  private int epoch;

  CallSite(CommandTables tables) {
    this.epochs = tables.nameEpochs;
  }

  /** The built-in math function that it found last, if it found one. */
  @Nullable UnaryFunction function() {
    return command != null
            && command.inlinableName() != null
            && command.command() instanceof UnaryFunction function
        ? function
        : null;
  }

  @Nullable Entry resolve(NamespaceNode namespace, Value word) {
    if (word == name && namespace.lookupKey == lookupKey && epochs[bucket] == epoch) {
      return command;
    }
    Entry found = namespace.resolveCommand(word);
    if (found != null) {
      name = word;
      lookupKey = namespace.lookupKey;
      command = found;
      bucket = CommandTables.bucket(found.name());
      epoch = epochs[bucket];
    }
    return found;
  }
}
