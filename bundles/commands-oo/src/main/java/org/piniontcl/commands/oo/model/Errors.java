package org.piniontcl.commands.oo.model;

import org.piniontcl.api.Outcome;
import org.piniontcl.api.TclException;
import org.piniontcl.api.internal.step.Completion;

/** Errors that several parts of the object system give. */
public final class Errors {
  private Errors() {}

  /** An error whose code is {@code TCL OO kind}. */
  public static TclException of(String kind, String message) {
    return new TclException(message, "TCL", "OO", kind);
  }

  /** The error for something that the object system does not allow at all. */
  public static TclException forbidden(String message) {
    return of("MONKEY_BUSINESS", message);
  }

  /** An error whose code is {@code TCL LOOKUP kind name}. */
  public static TclException lookup(String kind, Object name, String message) {
    return new TclException(message, "TCL", "LOOKUP", kind, name.toString());
  }

  /** Adds a line to an error's stack, and leaves other outcomes alone. */
  public static Outcome withContext(Outcome outcome, String line) {
    if (outcome.code() == Outcome.ERROR && outcome instanceof Completion error) {
      error.addContext(line);
    }
    return outcome;
  }
}
