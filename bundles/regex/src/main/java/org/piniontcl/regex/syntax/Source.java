package org.piniontcl.regex.syntax;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The text of a pattern, a position in it, and the options under which it is read. */
public final class Source {
  static final int END = -1;

  /** The dialects of {@code re_syntax}. */
  enum Flavor {
    ADVANCED,
    EXTENDED,
    BASIC,
    LITERAL
  }

  private final String text;
  private final Set<Option> options = EnumSet.noneOf(Option.class);
  private final Set<Property> properties = EnumSet.noneOf(Property.class);
  private Flavor flavor = Flavor.ADVANCED;
  private int position;

  /** Reads past any director and embedded options. */
  public Source(String text, Set<Option> given) throws RegexException {
    this.text = text;
    options.addAll(given);
    readDirector();
    if (flavor == Flavor.ADVANCED && lookingAt("(?") && text.length() > 2) {
      readEmbeddedOptions();
    }
    if (flavor == Flavor.LITERAL) {
      options.remove(Option.EXPANDED);
    }
  }

  private void readDirector() throws RegexException {
    if (lookingAt("***?")) {
      throw SyntaxFault.VERSION_QUERY.exception();
    }
    if (accept("***=")) {
      flavor = Flavor.LITERAL;
      note(Property.NOT_POSIX);
    } else if (accept("***:")) {
      note(Property.NOT_POSIX);
    }
  }

  private void readEmbeddedOptions() throws RegexException {
    int start = position;
    position += 2;
    if (!Character.isLetter(peek())) {
      position = start;
      return;
    }
    note(Property.NOT_POSIX);
    while (!accept(")")) {
      applyOption(next());
    }
  }

  private void applyOption(int letter) throws RegexException {
    switch (letter) {
      case 'b' -> flavor = Flavor.BASIC;
      case 'e' -> flavor = Flavor.EXTENDED;
      case 'q' -> flavor = Flavor.LITERAL;
      case 'c', 'i' -> set(Option.NO_CASE, letter == 'i');
      case 't', 'x' -> set(Option.EXPANDED, letter == 'x');
      case 'm', 'n', 'p', 's', 'w' -> {
        set(Option.LINE_STOP, letter != 's' && letter != 'w');
        set(Option.LINE_ANCHOR, letter != 's' && letter != 'p');
      }
      default -> throw SyntaxFault.OPTION.exception();
    }
  }

  private void set(Option option, boolean on) {
    if (on) {
      options.add(option);
    } else {
      options.remove(option);
    }
  }

  boolean is(Flavor wanted) {
    return flavor == wanted;
  }

  public boolean has(Option option) {
    return options.contains(option);
  }

  void note(Property property) {
    properties.add(property);
  }

  public Set<Property> properties() {
    return properties;
  }

  int position() {
    return position;
  }

  void rewind(int earlier) {
    position = earlier;
  }

  boolean atEnd() {
    return position >= text.length();
  }

  /** The next code point, or {@link #END}. */
  int peek() {
    return atEnd() ? END : text.codePointAt(position);
  }

  int next() {
    int c = peek();
    if (c != END) {
      position += Character.charCount(c);
    }
    return c;
  }

  boolean lookingAt(String expected) {
    return text.startsWith(expected, position);
  }

  boolean accept(String expected) {
    boolean found = lookingAt(expected);
    if (found) {
      position += expected.length();
    }
    return found;
  }

  /** Reads past the terminator and returns what precedes it; or to the end, and returns null. */
  @Nullable String readThrough(String terminator) {
    int start = position;
    int end = text.indexOf(terminator, start);
    position = end < 0 ? text.length() : end + terminator.length();
    return end < 0 ? null : text.substring(start, end);
  }

  /** Skips what the expanded syntax ignores. */
  void skipSpace() {
    while (has(Option.EXPANDED) && !atEnd() && (peek() == '#' || CharClasses.isSpace(peek()))) {
      note(Property.NOT_POSIX);
      if (next() == '#') {
        readThrough("\n");
      }
    }
  }

  /** Skips all that may lie between two symbols. */
  void skipSpaceAndComments() {
    skipSpace();
    while (is(Flavor.ADVANCED) && accept("(?#")) {
      note(Property.NOT_POSIX);
      readThrough(")");
      skipSpace();
    }
  }

  /** The value of the next character as an ASCII digit, or -1. */
  int peekDigit(int radix) {
    return peek() < Alphabet.ASCII ? Character.digit(peek(), radix) : -1;
  }

  /** Reads up to {@code maxDigits} digits, stopping short of exceeding {@code maxValue}; or -1. */
  int readNumber(int radix, int maxDigits, int maxValue) {
    int value = -1;
    for (int i = 0; i < maxDigits && peekDigit(radix) >= 0; i++) {
      long longer = (long) Math.max(value, 0) * radix + peekDigit(radix);
      if (longer > maxValue) {
        break;
      }
      value = (int) longer;
      position++;
    }
    return value;
  }
}
