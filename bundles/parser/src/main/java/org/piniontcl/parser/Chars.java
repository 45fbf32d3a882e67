package org.piniontcl.parser;

/** The classes of characters that Tcl's syntax knows. All of them lie within ASCII. */
final class Chars {
  /** White space that separates words: any but the newline. */
  static final int BLANK = 1;

  static final int COMMAND_END = 1 << 1;
  static final int BACKSLASH = 1 << 2;
  static final int DOLLAR = 1 << 3;
  static final int OPEN_BRACKET = 1 << 4;
  static final int CLOSE_BRACKET = 1 << 5;
  static final int QUOTE = 1 << 6;
  static final int BRACE = 1 << 7;
  static final int PAREN = 1 << 8;

  /** What may appear in an unbraced variable name, or in a bare word of an expression. */
  static final int NAME = 1 << 9;

  static final int SUBSTITUTION = BACKSLASH | DOLLAR | OPEN_BRACKET;

  private static final short[] CLASSES = new short[128];

  static {
    mark(" \t\u000b\f\r", BLANK);
    mark("\n;", COMMAND_END);
    mark("\\", BACKSLASH);
    mark("$", DOLLAR);
    mark("[", OPEN_BRACKET);
    mark("]", CLOSE_BRACKET);
    mark("\"", QUOTE);
    mark("{}", BRACE);
    mark("()", PAREN);
    mark("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_", NAME);
  }

  private Chars() {}

  private static void mark(String members, int charClass) {
    for (int i = 0; i < members.length(); i++) {
      CLASSES[members.charAt(i)] = (short) charClass;
    }
  }

  /** Tells whether {@code c} belongs to any of the classes in the mask. */
  static boolean is(char c, int mask) {
    return c < 128 && (CLASSES[c] & mask) != 0;
  }

  static boolean isSpace(char c) {
    return c <= ' ' && (c == ' ' || (c >= '\t' && c <= '\r'));
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  static boolean isLetter(char c) {
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
  }

  /** Returns the value of an ASCII digit in the radix, or -1. */
  static int digit(char c, int radix) {
    int value = isDigit(c) ? c - '0' : isLetter(c) ? (c | 0x20) - 'a' + 10 : radix;
    return value < radix ? value : -1;
  }

  /** Returns the offset of the first character in any of the classes, or {@code end}. */
  static int find(String text, int start, int end, int mask) {
    int i = start;
    while (i < end && !is(text.charAt(i), mask)) {
      i++;
    }
    return i;
  }

  /** Returns the offset of the first character in none of the classes, or {@code end}. */
  static int skip(String text, int start, int end, int mask) {
    int i = start;
    while (i < end && is(text.charAt(i), mask)) {
      i++;
    }
    return i;
  }

  static int skipSpace(String text, int start, int end) {
    int i = start;
    while (i < end && isSpace(text.charAt(i))) {
      i++;
    }
    return i;
  }

  /** Returns {@code end} moved back over white space, but not before {@code start}. */
  static int trimSpace(String text, int start, int end) {
    int i = end;
    while (i > start && isSpace(text.charAt(i - 1))) {
      i--;
    }
    return i;
  }
}
