package org.piniontcl.regex.syntax;

/** Reads one bracket expression, from just after its opening bracket. */
final class BracketParser {
  /** Stands for an element that is a whole class, and so cannot be the end of a range. */
  private static final int CLASS = -1;

  private final Source source;
  private final int groupsSoFar;
  private final CharSet.Builder set = new CharSet.Builder();

  BracketParser(Source source, int groupsSoFar) {
    this.source = source;
    this.groupsSoFar = groupsSoFar;
  }

  CharSet parse() throws RegexException {
    boolean negated = source.accept("^");
    item();
    while (!source.accept("]")) {
      if (atRangeDash()) {
        throw SyntaxFault.RANGE.exception();
      }
      item();
    }
    if (negated && source.has(Option.LINE_STOP)) {
      set.add('\n');
    }
    return set.build(negated);
  }

  private boolean atRangeDash() {
    return source.lookingAt("-") && !source.lookingAt("-]");
  }

  private void item() throws RegexException {
    int first = element();
    if (first == CLASS) {
      return;
    }
    int last = first;
    if (atRangeDash()) {
      source.next();
      last = source.lookingAt("[:") || source.lookingAt("[=") ? CLASS : element();
      if (last < first) {
        throw (source.atEnd() ? SyntaxFault.BRACKETS : SyntaxFault.RANGE).exception();
      }
      if (last != first) {
        source.note(Property.UNPORTABLE);
      }
    }
    add(first, last);
  }

  private void add(int first, int last) {
    if (source.has(Option.NO_CASE)) {
      set.addAllCases(first, last);
    } else {
      set.add(first, last);
    }
  }

  /** Returns the next character; or adds the next class to the set, and returns {@link #CLASS}. */
  private int element() throws RegexException {
    if (source.accept("[.")) {
      return collatingElement(name(".]"));
    }
    if (source.accept("[=")) {
      source.note(Property.LOCALE);
      int c = collatingElement(name("=]"));
      add(c, c);
      return CLASS;
    }
    if (source.accept("[:")) {
      source.note(Property.LOCALE);
      CharClasses.addNamed(set, name(":]"), source.has(Option.NO_CASE));
      return CLASS;
    }
    if (source.atEnd()) {
      throw SyntaxFault.BRACKETS.exception();
    }
    int c = source.next();
    return c == '\\' ? escape() : c;
  }

  private int escape() throws RegexException {
    source.note(Property.BACKSLASH_IN_BRACKETS);
    if (!source.is(Source.Flavor.ADVANCED)) {
      return '\\';
    }
    source.note(Property.NOT_POSIX);
    if (Escapes.backReference(source, groupsSoFar) != 0) {
      throw SyntaxFault.ESCAPE.exception();
    }
    return Escapes.shorthand(source, "dsw", set) ? CLASS : Escapes.character(source);
  }

  private String name(String terminator) throws RegexException {
    String name = source.readThrough(terminator);
    if (name == null || source.atEnd()) {
      throw SyntaxFault.BRACKETS.exception();
    }
    return name;
  }

  private int collatingElement(String name) throws RegexException {
    if (name.codePointCount(0, name.length()) == 1) {
      return name.codePointAt(0);
    }
    source.note(Property.LOCALE);
    return CharClasses.namedCharacter(name);
  }
}
