package org.piniontcl.parser;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Text that is not a well-formed script, expression or list. The message is Tcl's own. */
public final class SyntaxException extends Exception {
  private static final long serialVersionUID = 1L;

  private final String errorCode;
  private final int commandStart;
  private final int position;
  private final boolean incomplete;
  private final @Nullable String context;

  SyntaxException(
      String message,
      String errorCode,
      int commandStart,
      int position,
      boolean incomplete,
      @Nullable String context) {
    super(message, null, false, false);
    this.errorCode = errorCode;
    this.commandStart = commandStart;
    this.position = position;
    this.incomplete = incomplete;
    this.context = context;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }

  /** Returns the words of Tcl's {@code -errorcode}: just {@code NONE} for a faulty script. */
  public List<String> errorCode() {
    return List.of(errorCode.split(" ", -1));
  }

  /** Returns where the faulty outermost command, expression or list element starts. */
  public int commandStart() {
    return commandStart;
  }

  /**
   * Returns the offset just after the character at fault, such as a brace that is never closed. Tcl
   * quotes the text from {@link #commandStart()} to here in {@code errorInfo}.
   */
  public int position() {
    return position;
  }

  /** Tells whether the text ended inside something that more text could close. */
  public boolean isIncomplete() {
    return incomplete;
  }

  /**
   * Returns the line that Tcl adds to {@code errorInfo}, without its indent, such as {@code
   * (parsing expression "1 +")}; or null if it adds none.
   */
  public @Nullable String context() {
    return context;
  }
}
