package org.piniontcl.commands.core.trace;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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

  /** The operations that a list names, each once and in a fixed order. */
  List<String> parseOperations(Value list) throws TclException {
    String[] choices = operations.toArray(new String[0]);
    if (this != EXECUTION) {
      Arrays.sort(choices);
    }
    List<Value> words = list.asList();
    if (words.isEmpty()) {
      int last = choices.length - 1;
      throw new TclException(
          "bad operation list \"\": must be one or more of "
              + String.join(", ", Arrays.copyOf(choices, last))
              + (last > 1 ? ", or " : " or ")
              + choices[last],
          "TCL",
          "OPERATION",
          "TRACE",
          "NOOPS");
    }
    Set<String> chosen = new HashSet<>();
    for (Value word : words) {
      chosen.add(choices[Options.exactIndex(word, "operation", choices)]);
    }
    return operations.stream().filter(chosen::contains).toList();
  }
}
