package org.piniontcl.gogo;

/** A failure whose message is all that the shell should show. */
final class ShellException extends Exception {
  private static final long serialVersionUID = 1L;

  ShellException(String message) {
    super(message, null, false, false);
  }
}
