package org.piniontcl.commands.data.string;

import org.piniontcl.api.TclException;

/** Reads a format string of {@code format} or {@code scan}: the syntax that the two share. */
abstract class Specifiers {
  static final int END = -1;

  /** How much of an integer a conversion keeps. */
  enum Size {
    SHORT,
    INT,
    WIDE,
    BIG
  }

  final String format;
  int at;
  private boolean positional;
  private boolean sequential;

  Specifiers(String format) {
    this.format = format;
  }

  static TclException error(String message, String code) {
    return new TclException(message, "TCL", "FORMAT", code);
  }

  static TclException positionOutOfRange() {
    return error("\"%n$\" argument index out of range", "INDEXRANGE");
  }

  final int peek() {
    return at < format.length() ? format.codePointAt(at) : END;
  }

  final int next() {
    int c = peek();
    at += c == END ? 0 : Character.charCount(c);
    return c;
  }

  final boolean accept(char c) {
    if (at < format.length() && format.charAt(at) == c) {
      at++;
      return true;
    }
    return false;
  }

  final boolean atDigit() {
    return at < format.length() && format.charAt(at) >= '0' && format.charAt(at) <= '9';
  }

  /** Reads any digits. A number too great to be of use becomes the greatest int. */
  final int number() {
    long number = 0;
    while (atDigit()) {
      number = Math.min(number * 10 + (format.charAt(at++) - '0'), Integer.MAX_VALUE);
    }
    return (int) number;
  }

  /** Reads {@code n$} and gives n - 1; without that, gives {@code following}. */
  final int position(int following) throws TclException {
    int start = at;
    int position = number() - 1;
    if (at > start && accept('$')) {
      positional = true;
    } else {
      at = start;
      sequential = true;
      position = following;
    }
    if (positional && sequential) {
      throw error("cannot mix \"%\" and \"%n$\" conversion specifiers", "MIXEDSPECTYPES");
    }
    if (position < 0) {
      throw positionOutOfRange();
    }
    return position;
  }

  final boolean isPositional() {
    return positional;
  }

  final Size size() {
    if (accept('l')) {
      return accept('l') ? Size.BIG : Size.WIDE;
    }
    Size size =
        switch (peek()) {
          case 'h' -> Size.SHORT;
          case 'j', 'q', 't', 'z' -> Size.WIDE;
          case 'L' -> Size.BIG;
          default -> Size.INT;
        };
    at += size == Size.INT ? 0 : 1;
    return size;
  }
}
