package org.piniontcl.regex.syntax;

/** Reads quantifiers, in any flavor. */
final class QuantifierParser {
  private static final int MAX_COUNT = 255;

  private final Source source;

  QuantifierParser(Source source) {
    this.source = source;
  }

  /** Whether a quantifier starts here. */
  boolean isNext() {
    if (source.is(Source.Flavor.BASIC)) {
      return source.peek() == '*' || source.lookingAt("\\{");
    }
    return switch (source.peek()) {
      case '*', '+', '?' -> true;
      case '{' -> isDigitAfterBrace();
      default -> false;
    };
  }

  private boolean isDigitAfterBrace() {
    int start = source.position();
    source.next();
    source.skipSpace();
    boolean digit = Character.isDigit(source.peek());
    source.rewind(start);
    return digit;
  }

  /** Reads the quantifier of the atom just read, which need not have one. */
  Quantifier parse() throws RegexException {
    source.skipSpaceAndComments();
    if (!isNext()) {
      return Quantifier.ONCE;
    }
    source.accept("\\");
    return switch (source.next()) {
      case '*' -> new Quantifier(0, Quantifier.UNBOUNDED, preference());
      case '+' -> new Quantifier(1, Quantifier.UNBOUNDED, preference());
      case '?' -> new Quantifier(0, 1, preference());
      default -> bound();
    };
  }

  private Quantifier bound() throws RegexException {
    source.note(Property.BOUNDS);
    int min = count(0);
    boolean isRange = source.accept(",");
    int max = isRange ? count(Quantifier.UNBOUNDED) : min;
    if (source.atEnd()) {
      throw SyntaxFault.BRACES.exception();
    }
    if (min > max || !source.accept(source.is(Source.Flavor.BASIC) ? "\\}" : "}")) {
      throw SyntaxFault.COUNT.exception();
    }
    Preference preference = preference();
    return new Quantifier(min, max, isRange ? preference : Preference.NONE);
  }

  private int count(int ifAbsent) throws RegexException {
    int count = -1;
    for (source.skipSpace(); source.peekDigit(10) >= 0; source.skipSpace()) {
      count = Math.max(count, 0) * 10 + source.next() - '0';
      if (count > MAX_COUNT) {
        throw (source.atEnd() ? SyntaxFault.BRACES : SyntaxFault.COUNT).exception();
      }
    }
    return count < 0 ? ifAbsent : count;
  }

  private Preference preference() {
    if (source.is(Source.Flavor.ADVANCED) && source.accept("?")) {
      source.note(Property.NOT_POSIX);
      return Preference.SHORTEST;
    }
    return Preference.LONGEST;
  }
}
