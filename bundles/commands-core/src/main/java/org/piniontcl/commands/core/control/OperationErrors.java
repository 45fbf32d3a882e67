package org.piniontcl.commands.core.control;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.piniontcl.api.TclException;

/** Errors whose code starts with {@code TCL OPERATION}. */
final class OperationErrors {
  private OperationErrors() {}

  static TclException of(String command, String message, String... problem) {
    List<String> code = new ArrayList<>(List.of("TCL", "OPERATION", command));
    Collections.addAll(code, problem);
    return new TclException(message, code.toArray(new String[0]));
  }
}
