package org.piniontcl.gogo.console;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;

/** A failure whose message is all that the shell should show. */
public final class ShellException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable TclException error;

  public ShellException(String message) {
    super(message, null, false, false);
    this.error = null;
  }

  public ShellException(TclException error) {
    super(error.errorInfo(), null, false, false);
    this.error = error;
  }

  /** The script's error behind it, if any. */
  public @Nullable TclException error() {
    return error;
  }
}
