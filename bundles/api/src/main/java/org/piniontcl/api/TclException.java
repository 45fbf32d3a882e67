package org.piniontcl.api;

import java.util.Optional;
import java.util.OptionalInt;
import org.piniontcl.api.internal.step.Completion;

/**
 * A Tcl error. Throw one from a command; catch one from {@link Interp#eval}.
 *
 * <p>An evaluation made within a command also throws for {@code break}, {@code continue} and {@code
 * return}. Let the exception leave the command, and the code goes on to the command's caller.
 */
public final class TclException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient Completion completion;

  /** An error with a message, and the words of its error code: {@code NONE} if there are none. */
  public TclException(String message, String... errorCode) {
    this(Completion.error(Value.of(message), errorCode));
  }

  public TclException(Value message, Value errorCode) {
    this(Completion.error(message, errorCode));
  }

  TclException(Completion completion) {
    // The Tcl stack is the one that tells; a Java stack would cost more than the error.
    super(completion.value().toString(), null, true, false);
    this.completion = completion;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }

  /** The list that {@code try ... trap} matches. */
  public Value errorCode() {
    return completion.errorCode();
  }

  /** The message followed by the Tcl stack. */
  public String errorInfo() {
    return completion.errorInfo();
  }

  /** The innermost script file that the error passed through. */
  public Optional<String> file() {
    return Optional.ofNullable(completion.file());
  }

  /** The failed command's line, from 1: in {@link #file} if there is one, else in the script. */
  public int line() {
    return completion.line();
  }

  /** The status that the script gave to {@code exit}, which has closed the interpreter. */
  public OptionalInt exitStatus() {
    return completion.exitStatus();
  }

  public Outcome outcome() {
    return completion;
  }

  /**
   * Adds an indented line to the Tcl stack.
   *
   * @return this exception
   */
  public TclException addContext(String line) {
    completion.addContext(line);
    return this;
  }
}
