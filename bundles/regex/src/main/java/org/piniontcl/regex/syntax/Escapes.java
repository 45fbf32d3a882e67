package org.piniontcl.regex.syntax;

import org.jspecify.annotations.Nullable;

/** The escapes of advanced patterns. Each method starts just after the backslash. */
final class Escapes {
  private static final int CONTROL_BITS = 0x1F;
  private static final int ESC = 0x1B;
  private static final int BELL = 7;
  private static final int VERTICAL_TAB = 11;
  private static final int MAX_BYTE = 0xFF;

  private Escapes() {}

  /** Reads a back-reference and returns its number; or returns 0 if something else is here. */
  static int backReference(Source source, int groupsSoFar) {
    if (source.peekDigit(10) <= 0) {
      return 0;
    }
    int start = source.position();
    int number = source.readNumber(10, Integer.MAX_VALUE, Integer.MAX_VALUE);
    if (number < 10 || number <= groupsSoFar) {
      source.note(Property.NOT_POSIX);
      return number;
    }
    source.rewind(start);
    return 0;
  }

  /** Reads a constraint, if one is here. */
  static @Nullable Anchor anchor(Source source) {
    Anchor anchor =
        switch (source.peek()) {
          case 'A' -> Anchor.START_OF_TEXT;
          case 'Z' -> Anchor.END_OF_TEXT;
          case 'm' -> Anchor.START_OF_WORD;
          case 'M' -> Anchor.END_OF_WORD;
          case 'y' -> Anchor.EDGE_OF_WORD;
          case 'Y' -> Anchor.NOT_EDGE_OF_WORD;
          default -> null;
        };
    if (anchor != null) {
      source.next();
      source.note(Property.NOT_POSIX);
      if (anchor != Anchor.START_OF_TEXT && anchor != Anchor.END_OF_TEXT) {
        source.note(Property.LOCALE);
      }
    }
    return anchor;
  }

  /** Reads a class shorthand that is one of {@code letters} into the set, if one is here. */
  static boolean shorthand(Source source, String letters, CharSet.Builder set) {
    if (source.atEnd() || letters.indexOf(source.peek()) < 0) {
      return false;
    }
    source.note(Property.NOT_POSIX);
    source.note(Property.LOCALE);
    CharClasses.addShorthand(set, Character.toLowerCase(source.next()));
    return true;
  }

  /** Reads an escape that stands for one character. */
  static int character(Source source) throws RegexException {
    int c;
    if (Character.isLetterOrDigit(source.peek())) {
      source.note(Property.NOT_POSIX);
      c = source.peekDigit(8) >= 0 ? octal(source) : lettered(source);
    } else {
      c = source.next();
    }
    if (c < 0) {
      throw SyntaxFault.ESCAPE.exception();
    }
    return c;
  }

  private static int octal(Source source) {
    source.note(Property.UNPORTABLE);
    return source.readNumber(8, 3, MAX_BYTE);
  }

  private static int lettered(Source source) {
    int letter = source.next();
    if (letter == 'a' || letter == 'e') {
      source.note(Property.LOCALE);
    }
    if (letter == 'c' || letter == 'e' || letter == 'x') {
      source.note(Property.UNPORTABLE);
    }
    return switch (letter) {
      case 'a' -> BELL;
      case 'b' -> '\b';
      case 'B' -> '\\';
      case 'c' -> source.atEnd() ? -1 : source.next() & CONTROL_BITS;
      case 'e' -> ESC;
      case 'f' -> '\f';
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      case 'v' -> VERTICAL_TAB;
      case 'x' -> source.readNumber(16, 2, MAX_BYTE);
      case 'u' -> source.readNumber(16, 4, Character.MAX_VALUE);
      case 'U' -> source.readNumber(16, 8, Character.MAX_CODE_POINT);
      default -> -1;
    };
  }
}
