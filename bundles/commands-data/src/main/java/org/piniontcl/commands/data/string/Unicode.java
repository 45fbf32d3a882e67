package org.piniontcl.commands.data.string;

/** Tcl's character classes, in terms of Unicode's general categories. */
final class Unicode {
  private static final int PUNCTUATION =
      1 << Character.CONNECTOR_PUNCTUATION
          | 1 << Character.DASH_PUNCTUATION
          | 1 << Character.START_PUNCTUATION
          | 1 << Character.END_PUNCTUATION
          | 1 << Character.INITIAL_QUOTE_PUNCTUATION
          | 1 << Character.FINAL_QUOTE_PUNCTUATION
          | 1 << Character.OTHER_PUNCTUATION;
  private static final int CONTROL = 1 << Character.CONTROL | 1 << Character.FORMAT;
  private static final int UNPRINTABLE =
      CONTROL | 1 << Character.UNASSIGNED | 1 << Character.PRIVATE_USE | 1 << Character.SURROGATE;

  private Unicode() {}

  static boolean isSpace(int c) {
    if (c < 0x80) {
      return c == ' ' || (c >= '\t' && c <= '\r');
    }
    return switch (c) {
      case 0x85, 0x180E, 0x200B, 0x2060, 0xFEFF -> true;
      default -> Character.isSpaceChar(c);
    };
  }

  static boolean isWordChar(int c) {
    return Character.isLetterOrDigit(c) || Character.getType(c) == Character.CONNECTOR_PUNCTUATION;
  }

  static boolean isLower(int c) {
    return Character.getType(c) == Character.LOWERCASE_LETTER;
  }

  static boolean isUpper(int c) {
    return Character.getType(c) == Character.UPPERCASE_LETTER;
  }

  static boolean isPunctuation(int c) {
    return isIn(PUNCTUATION, c);
  }

  static boolean isControl(int c) {
    return isIn(CONTROL, c);
  }

  static boolean isPrintable(int c) {
    return !isIn(UNPRINTABLE, c);
  }

  static boolean isGraphic(int c) {
    return isPrintable(c) && !Character.isSpaceChar(c);
  }

  private static boolean isIn(int categories, int c) {
    return (categories >> Character.getType(c) & 1) != 0;
  }
}
