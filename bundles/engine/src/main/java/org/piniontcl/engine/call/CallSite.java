package org.piniontcl.engine.call;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.Inlined;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.api.internal.value.Lists;
import org.piniontcl.api.internal.value.Sizes;
import org.piniontcl.api.internal.value.StringValue;
import org.piniontcl.compiler.bytecode.Instruction;
import org.piniontcl.compiler.bytecode.Op;
import org.piniontcl.engine.namespace.CommandTables;
import org.piniontcl.engine.namespace.NamespaceCommand;
import org.piniontcl.engine.namespace.NamespaceNode;
import org.piniontcl.engine.namespace.NamespaceTree;
import org.piniontcl.engine.namespace.QualifiedName;
import org.piniontcl.engine.namespace.QualifiedNames;
import org.piniontcl.spi.math.MathFunction;
import org.piniontcl.spi.text.Names;

/** A call in bytecode, which remembers the command that it found last time. */
public final class CallSite {
  /** The index in the slots at which the call's words begin, and its result goes. */
  public final int result;

  private final @Nullable WordArray history;
  private final boolean @Nullable [] expanded;
  private final int[] epochs;
  private @Nullable Value name;
  private @Nullable Object lookupKey;
  private @Nullable NamespaceCommand command;

  private boolean isAbsolute;
  private int bucket;
  private int epoch;

  /**
   * The path that led to the command, if the namespace itself had none of that name. Each object is
   * a namespace, and its methods should not look everything up anew.
   */
  private @Nullable List<NamespaceNode> inheritedBy;

  /** The inlining epoch in which it was found to call a built-in function, from anywhere. */
  public int functionEpoch = -1;

  /** The command whose plain method compiled code calls from here. */
  public @Nullable NamespaceCommand plainTarget;

  public CallSite(NamespaceTree namespaces, Instruction call, int variables) {
    this.epochs = namespaces.commands.nameEpochs;

    this.result = variables + call.depth - call.count;
    this.history = call.hasConstant() && call.constant() instanceof WordArray words ? words : null;
    this.expanded = call.op == Op.INVOKE_EXPANDED ? (boolean[]) call.constant() : null;
  }

  /** The call that these values on the operand stack make. */
  public WordArray words(Value[] values) throws TclException {
    return history != null
        ? history.withSameHistory(values)
        : WordArray.wrap(expanded == null ? values : expand(values, expanded));
  }

  /** The built-in math function that it found last, if it found one. */
  public @Nullable MathFunction function() {
    return command != null
            && command.inlinableName() != null
            && command.command() instanceof MathFunction function
        ? function
        : null;
  }

  /** The command that it found last. */
  public @Nullable NamespaceCommand last() {
    return command;
  }

  public @Nullable NamespaceCommand resolve(NamespaceNode namespace, Value word) {
    return isCurrent(namespace, word) ? command : lookUp(namespace, word);
  }

  @Inlined
  private boolean isCurrent(NamespaceNode namespace, Value word) {
    return word == name
        && (namespace.lookupKey == lookupKey || isAbsolute)
        && epochs[bucket] == epoch;
  }

  private @Nullable NamespaceCommand lookUp(NamespaceNode namespace, Value word) {
    if (word == name
        && epochs[bucket] == epoch
        && inheritedBy != null
        && namespace.inherits(bucket, inheritedBy)) {
      return command;
    }
    // For a call that goes to many objects, each name remembers its own command.
    QualifiedName known =
        name == null || word == name ? null : namespace.tree.qualifiedNames.keptIn(word);
    if (known != null) {
      return known.command();
    }
    NamespaceCommand found = namespace.resolveCommand(word);
    if (found != null) {

      bucket = CommandTables.bucket(found.name());
      epoch = epochs[bucket];
      name = word;
      lookupKey = namespace.lookupKey;
      // Reading the text of a Java object's handle would keep the object.
      isAbsolute = word instanceof StringValue && QualifiedNames.isAbsolute(word.toString());
      command = found;

      inheritedBy =
          found.namespace() == namespace || Names.isQualified(word.toString())
              ? null
              : namespace.steps();
    }
    return found;
  }

  private static Value[] expand(Value[] words, boolean[] expanded) throws TclException {
    long size = 0;
    for (int i = 0; i < words.length; i++) {
      size += expanded[i] ? Lists.length(words[i]) : 1;
    }
    Sizes.checkList(size);
    Value[] all = new Value[(int) size];
    int at = 0;
    for (int i = 0; i < words.length; i++) {
      if (expanded[i]) {
        ListValue list = ListValue.from(words[i]);
        for (int element = 0; element < list.size(); element++) {
          all[at++] = list.get(element);
        }
      } else {
        all[at++] = words[i];
      }
    }
    return all;
  }
}
