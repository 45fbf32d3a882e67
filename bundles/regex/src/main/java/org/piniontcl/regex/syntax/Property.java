package org.piniontcl.regex.syntax;

/** What {@code regexp -about} can say of a pattern, in the order that it says it. */
public enum Property {
  BACK_REFERENCE("REG_UBACKREF"),
  LOOKAHEAD("REG_ULOOKAHEAD"),
  BOUNDS("REG_UBOUNDS"),
  LITERAL_BRACE("REG_UBRACES"),
  ESCAPED_ALPHANUMERIC("REG_UBSALNUM"),
  LITERAL_PARENTHESIS("REG_UPBOTCH"),
  BACKSLASH_IN_BRACKETS("REG_UBBS"),
  NOT_POSIX("REG_UNONPOSIX"),
  UNSPECIFIED("REG_UUNSPEC"),
  UNPORTABLE("REG_UUNPORT"),
  LOCALE("REG_ULOCALE"),
  MATCHES_EMPTY("REG_UEMPTYMATCH"),
  IMPOSSIBLE("REG_UIMPOSSIBLE"),
  PREFERS_SHORTEST("REG_USHORTEST");

  private final String tclName;

  Property(String tclName) {
    this.tclName = tclName;
  }

  /** The name that scripts see. */
  public String tclName() {
    return tclName;
  }
}
