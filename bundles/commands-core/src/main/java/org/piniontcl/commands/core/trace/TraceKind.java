package org.piniontcl.commands.core.trace;

import java.util.Arrays;
import java.util.List;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.spi.text.Options;

/** What can be traced, and the operations of each. */
enum TraceKind {
  EXECUTION(List.of("enter", "leave", "enterstep", "leavestep")),
  COMMAND(List.of("rename", "delete")),
  VARIABLE(List.of("array", "read", "write", "unset"));

  /** In the order of {@code trace info}. */
  @SuppressWarnings("ImmutableEnumChecker") // List.of
  private final List<String> operations;

  TraceKind(List<String> operations) {
    this.operations = operations;
  }

  static TraceKind parse(Value word) throws TclException {
    return values()[Options.index(word, "option", "execution", "command", "variable")];
  }

  /** The operations that a list names, as a bit for each. */
  int parseOperations(Value list) throws TclException {
    List<Value> words = list.asList();
    if (words.isEmpty()) {
      throw new TclException(
          "bad operation list \"\": must be one or more of " + Options.alternatives(choices()),
          "TCL",
          "OPERATION",
          "TRACE",
          "NOOPS");
    }
    int chosen = 0;
    for (Value word : words) {
      int bit = bitOf(word.toString());
      if (bit == 0) {
        Options.exactIndex(word, "operation", choices());
      }
      chosen |= bit;
    }
    return chosen;
  }

  /** 0 for an operation of another kind. */
  int bitOf(String operation) {
    int index = operations.indexOf(operation);
    return index < 0 ? 0 : 1 << index;
  }

  /** The names of the operations, as {@code trace info} lists them. */
  String describe(int bits) {
    return String.join(" ", operations.stream().filter(name -> (bitOf(name) & bits) != 0).toList());
  }

  /** In the order of an error message. */
  private String[] choices() {
    String[] choices = operations.toArray(new String[0]);
    if (this != EXECUTION) {
      Arrays.sort(choices);
    }
    return choices;
  }
}
