package org.piniontcl.commands.oo;

import org.piniontcl.api.Outcome;
import org.piniontcl.api.TclException;
import org.piniontcl.api.internal.Completion;

/** Errors that several parts of the object system give. */
final class Errors {
  private Errors() {}

  /** An error whose code is {@code TCL OO kind}. */
  static TclException of(String kind, String message) {
    return new TclException(message, "TCL", "OO", kind);
  }

  /** The error for something that the object system does not allow at all. */
  static TclException forbidden(String message) {
    return of("MONKEY_BUSINESS", message);
  }

  /** An error whose code is {@code TCL LOOKUP kind name}. */
  static TclException lookup(String kind, Object name, String message) {
    return new TclException(message, "TCL", "LOOKUP", kind, name.toString());
  }

  /** Adds a line to an error's stack, and leaves other outcomes alone. */
  static Outcome withContext(Outcome outcome, String line) {
    if (outcome.code() == Outcome.ERROR && outcome instanceof Completion error) {
      error.addContext(line);
    }
    return outcome;
  }
}
