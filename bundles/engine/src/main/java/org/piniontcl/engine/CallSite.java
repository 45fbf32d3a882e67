package org.piniontcl.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.Names;
import org.piniontcl.api.internal.math.MathFunction;
import org.piniontcl.api.internal.value.StringValue;

/** Remembers which command a call in bytecode found last time. */
public final class CallSite {
  private final int[] epochs;
  private @Nullable Value name;
  private @Nullable Object lookupKey;
  private @Nullable Entry command;
  private int bucket;
  private int epoch;

  /**
   * The path that led to the command, if the namespace itself had none of that name. Each object is
   * a namespace, and its methods should not look everything up anew.
   */
  private @Nullable List<NamespaceNode> inheritedBy;

  /** The inlining epoch in which it was found to call a built-in function, from anywhere. */
  int functionEpoch = -1;

  /** The command whose plain method compiled code calls from here. */
  @Nullable Entry plainTarget;

  CallSite(CommandTables tables) {
    this.epochs = tables.nameEpochs;
  }

  /** The built-in math function that it found last, if it found one. */
  @Nullable MathFunction function() {
    return command != null
            && command.inlinableName() != null
            && command.command() instanceof MathFunction function
        ? function
        : null;
  }

  /** The command that it found last. */
  @Nullable Entry last() {
    return command;
  }

  @Nullable Entry resolve(NamespaceNode namespace, Value word) {
    return word == name && namespace.lookupKey == lookupKey && epochs[bucket] == epoch
        ? command
        : lookUp(namespace, word);
  }

  private @Nullable Entry lookUp(NamespaceNode namespace, Value word) {
    if (word == name
        && epochs[bucket] == epoch
        && inheritedBy != null
        && namespace.inherits(bucket, inheritedBy)) {
      return command;
    }
    if (word instanceof StringValue text
        && text.form() instanceof Entry known
        && known.isKnownAs(text.toString(), namespace.interp)
        && word != name
        && name != null) {
      return known;
    }
    Entry found = namespace.resolveCommand(word);
    if (found != null) {
      if (name != null
          && word != name
          && found.knownAs != null
          && word instanceof StringValue text) {
        // A call that goes to many objects: each name remembers its own command.
        text.setForm(found);
      }
      bucket = CommandTables.bucket(found.name());
      epoch = epochs[bucket];
      name = word;
      lookupKey = namespace.lookupKey;
      command = found;
      inheritedBy =
          found.namespace() == namespace || Names.isQualified(word.toString())
              ? null
              : namespace.steps();
    }
    return found;
  }
}
