package org.piniontcl.gogo;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;

/** A failure whose message is all that the shell should show. */
final class ShellException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable TclException error;

  ShellException(String message) {
    super(message, null, false, false);
    this.error = null;
  }

  ShellException(TclException error) {
    super(error.errorInfo(), null, false, false);
    this.error = error;
  }

  /** The script's error behind it, if any. */
  @Nullable TclException error() {
    return error;
  }
}
