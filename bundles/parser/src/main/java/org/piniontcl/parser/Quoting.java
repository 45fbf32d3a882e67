package org.piniontcl.parser;

/** The ways to write a string as a list element. */
enum Quoting {
  NONE,
  BRACES,
  /** Backslashes, where the braces are balanced and can stay as they are. */
  BACKSLASHES_EXCEPT_BRACES,
  BACKSLASHES;

  private static final int SPECIAL =
      Chars.BLANK
          | Chars.COMMAND_END
          | Chars.SUBSTITUTION
          | Chars.CLOSE_BRACKET
          | Chars.QUOTE
          | Chars.BRACE;

  /** Chooses as Tcl does. A list's first element must not look like a comment when evaluated. */
  static Quoting canonical(String element, boolean first) {
    int length = element.length();
    if (length == 0) {
      return BRACES;
    }
    char initial = element.charAt(0);
    boolean wantsBraces = initial == '{' || initial == '"' || (first && initial == '#');
    boolean wantsBackslashes = false;
    int depth = 0;
    int i = Chars.find(element, 0, length, SPECIAL);
    while (i < length) {
      char c = element.charAt(i++);
      switch (c) {
        case '{' -> depth++;
        case '}' -> depth--;
        case ']', '"' -> wantsBackslashes = true;
        default -> wantsBraces = true;
      }
      if (depth < 0 || (c == '\\' && (i == length || element.charAt(i++) == '\n'))) {
        return BACKSLASHES;
      }
      i = Chars.find(element, i, length, SPECIAL);
    }
    if (depth != 0) {
      return BACKSLASHES;
    }
    return wantsBraces ? BRACES : wantsBackslashes ? BACKSLASHES_EXCEPT_BRACES : NONE;
  }

  void append(StringBuilder out, String element, boolean first) {
    if (this == NONE) {
      out.append(element);
    } else if (this == BRACES) {
      out.append('{').append(element).append('}');
    } else {
      if (first && element.charAt(0) == '#') {
        out.append('\\');
      }
      appendEscaped(out, element, this == BACKSLASHES ? SPECIAL : SPECIAL & ~Chars.BRACE);
    }
  }

  private static void appendEscaped(StringBuilder out, String element, int special) {
    for (int i = 0; i < element.length(); i++) {
      char c = element.charAt(i);
      if (Chars.is(c, special)) {
        out.append('\\');
      }
      out.append(c >= '\t' && c <= '\r' ? "tnvfr".charAt(c - '\t') : c);
    }
  }
}
