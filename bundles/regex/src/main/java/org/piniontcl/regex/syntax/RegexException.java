package org.piniontcl.regex.syntax;

/** A pattern that cannot be compiled. The message is the one Tcl gives. */
public final class RegexException extends Exception {
  private static final long serialVersionUID = 1;

  private final String code;
  private final String reason;

  RegexException(String code, String reason) {
    super(reason);
    this.code = code;
    this.reason = reason;
  }

  /** The name of the fault in Tcl's error code, such as {@code REG_EPAREN}. */
  public String code() {
    return code;
  }

  @Override
  public String getMessage() {
    return reason;
  }
}
