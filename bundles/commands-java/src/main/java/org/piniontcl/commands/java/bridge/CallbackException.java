package org.piniontcl.commands.java.bridge;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;

/** A script's error on its way through Java code that expects no such thing. */
final class CallbackException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  CallbackException(TclException error) {
    super(error.getMessage(), error, true, false);
  }

  @Nullable TclException error() {
    return (TclException) getCause();
  }

  /** What a thread that dies of it prints, and what wrappers take as their message. */
  @Override
  public String toString() {
    return "Tcl error: " + getMessage();
  }
}
