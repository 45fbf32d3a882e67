package org.piniontcl.parser;

/** One backslash sequence: the character it stands for, and the offset just after it. */
record Escape(int codePoint, int end) {
  /** Reads the sequence whose backslash is at {@code start}. */
  static Escape at(String text, int start, int limit) {
    int next = start + 1;
    if (next == limit) {
      return new Escape('\\', next);
    }
    int c = next + 1 < limit ? text.codePointAt(next) : text.charAt(next);
    int after = next + Character.charCount(c);
    return switch (c) {
      case 'a' -> new Escape(0x07, after);
      case 'b' -> new Escape('\b', after);
      case 'f' -> new Escape('\f', after);
      case 'n' -> new Escape('\n', after);
      case 'r' -> new Escape('\r', after);
      case 't' -> new Escape('\t', after);
      case 'v' -> new Escape(0x0b, after);
      case 'x' -> hexadecimal(text, after, limit, 2);
      case 'u' -> hexadecimal(text, after, limit, 4);
      case 'U' -> hexadecimal(text, after, limit, 8);
      case '0', '1', '2', '3', '4', '5', '6', '7' ->
          digits(text, next, Math.min(limit, next + 3), 8, 0xff);
      case '\n' -> new Escape(' ', skipIndent(text, after, limit));
      default -> new Escape(c, after);
    };
  }

  /** Returns the span with every backslash sequence replaced. */
  static String substituteAll(String text, int start, int end) {
    StringBuilder out = new StringBuilder(end - start);
    int i = start;
    while (i < end) {
      char c = text.charAt(i);
      if (c == '\\') {
        Escape escape = at(text, i, end);
        out.appendCodePoint(escape.codePoint);
        i = escape.end;
      } else {
        out.append(c);
        i++;
      }
    }
    return out.toString();
  }

  private static Escape hexadecimal(String text, int start, int limit, int maxDigits) {
    Escape escape =
        digits(text, start, Math.min(limit, start + maxDigits), 16, Character.MAX_CODE_POINT);
    return escape.end == start ? new Escape(text.charAt(start - 1), start) : escape;
  }

  private static Escape digits(String text, int start, int limit, int radix, int max) {
    int value = 0;
    int i = start;
    for (; i < limit; i++) {
      int digit = Chars.digit(text.charAt(i), radix);
      if (digit < 0 || value * radix + digit > max) {
        break;
      }
      value = value * radix + digit;
    }
    return new Escape(value, i);
  }

  private static int skipIndent(String text, int start, int limit) {
    int i = start;
    while (i < limit && (text.charAt(i) == ' ' || text.charAt(i) == '\t')) {
      i++;
    }
    return i;
  }
}
