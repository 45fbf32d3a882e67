package org.piniontcl.regex.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.piniontcl.regex.syntax.OpenGroup.Kind;
import org.piniontcl.regex.syntax.Source.Flavor;

/** Turns a pattern into a tree. Open groups are kept on the heap, so they may nest to any depth. */
public final class Parser {
  /** A lookahead inside another is tested by a nested call, so their depth has a limit. */
  private static final int MAX_LOOKAHEAD_DEPTH = 64;

  private final Source source;
  private final QuantifierParser quantifiers;
  private final Deque<OpenGroup> enclosing = new ArrayDeque<>();
  private final Map<Integer, Node.Capture> closedGroups = new HashMap<>();
  private OpenGroup group = new OpenGroup(Kind.PLAIN, 0);
  private int groupCount;
  private int lookaheadDepth;

  public Parser(Source source) {
    this.source = source;
    this.quantifiers = new QuantifierParser(source);
  }

  public int groupCount() {
    return groupCount;
  }

  public Node parse() throws RegexException {
    for (source.skipSpaceAndComments(); !source.atEnd(); source.skipSpaceAndComments()) {
      if (source.is(Flavor.LITERAL)) {
        group.add(literal(source.next()));
      } else if (source.is(Flavor.BASIC)) {
        basicSymbol();
      } else {
        extendedSymbol();
      }
    }
    if (!enclosing.isEmpty()) {
      throw SyntaxFault.PARENTHESES.exception();
    }
    endBranch();
    return group.body();
  }

  private void extendedSymbol() throws RegexException {
    if (quantifiers.isNext()) {
      throw SyntaxFault.QUANTIFIER.exception();
    }
    int c = source.next();
    switch (c) {
      case '|' -> endBranch();
      case '(' -> open(source.is(Flavor.ADVANCED) ? advancedKind() : Kind.CAPTURE);
      case ')' -> closeExtended();
      case '^' -> group.add(caret());
      case '$' -> group.add(dollar());
      case '{' -> {
        source.note(Property.LITERAL_BRACE);
        source.note(Property.UNSPECIFIED);
        atom(literal(c));
      }
      case '\\' -> {
        if (source.is(Flavor.ADVANCED)) {
          advancedEscape();
        } else {
          plainEscape();
        }
      }
      default -> commonSymbol(c);
    }
  }

  private void basicSymbol() throws RegexException {
    Node last = group.last();
    boolean starIsOrdinary = last == null || last == caret();
    if (quantifiers.isNext() && !(starIsOrdinary && source.peek() == '*')) {
      throw SyntaxFault.QUANTIFIER.exception();
    }
    int c = source.next();
    if (c == '\\') {
      basicEscape();
    } else if ((c == '^' && last == null) || (c == '$' && atEndOfBasicGroup())) {
      if (!enclosing.isEmpty()) {
        source.note(Property.UNSPECIFIED);
      }
      group.add(c == '^' ? caret() : dollar());
    } else {
      commonSymbol(c);
    }
  }

  private boolean atEndOfBasicGroup() {
    source.skipSpace();
    return source.atEnd() || source.lookingAt("\\)");
  }

  private void commonSymbol(int c) throws RegexException {
    if (c == '.') {
      atom(new Node.Chars(source.has(Option.LINE_STOP) ? CharSet.ANY_BUT_NEWLINE : CharSet.ANY));
    } else if (c != '[') {
      atom(literal(c));
    } else if (source.accept("[:<:]]")) {
      wordAnchor(Anchor.START_OF_WORD);
    } else if (source.accept("[:>:]]")) {
      wordAnchor(Anchor.END_OF_WORD);
    } else {
      atom(new Node.Chars(new BracketParser(source, groupCount).parse()));
    }
  }

  private void basicEscape() throws RegexException {
    if (source.accept("(")) {
      open(Kind.CAPTURE);
    } else if (source.accept(")")) {
      close();
    } else if (source.accept("<")) {
      wordAnchor(Anchor.START_OF_WORD);
    } else if (source.accept(">")) {
      wordAnchor(Anchor.END_OF_WORD);
    } else if (source.peekDigit(10) > 0) {
      backReference(source.next() - '0');
    } else {
      plainEscape();
    }
  }

  private void plainEscape() throws RegexException {
    if (source.atEnd()) {
      throw SyntaxFault.ESCAPE.exception();
    }
    if (Character.isLetterOrDigit(source.peek())) {
      source.note(Property.ESCAPED_ALPHANUMERIC);
      source.note(Property.UNSPECIFIED);
    }
    atom(literal(source.next()));
  }

  private void advancedEscape() throws RegexException {
    int reference = Escapes.backReference(source, groupCount);
    if (reference != 0) {
      backReference(reference);
      return;
    }
    Anchor anchor = Escapes.anchor(source);
    CharSet.Builder set = new CharSet.Builder();
    if (anchor != null) {
      group.add(anchor);
    } else if (Escapes.shorthand(source, "dsw", set)) {
      atom(new Node.Chars(set.build(false)));
    } else if (Escapes.shorthand(source, "DSW", set)) {
      atom(new Node.Chars((source.has(Option.LINE_STOP) ? set.add('\n') : set).build(true)));
    } else {
      atom(literal(Escapes.character(source)));
    }
  }

  private Node literal(int c) {
    return new Node.Chars(CharSet.of(c, source.has(Option.NO_CASE)));
  }

  private Anchor caret() {
    return source.has(Option.LINE_ANCHOR) ? Anchor.START_OF_LINE : Anchor.START_OF_FIRST_LINE;
  }

  private Anchor dollar() {
    return source.has(Option.LINE_ANCHOR) ? Anchor.END_OF_LINE : Anchor.END_OF_TEXT;
  }

  private void wordAnchor(Anchor anchor) {
    source.note(Property.NOT_POSIX);
    source.note(Property.LOCALE);
    group.add(anchor);
  }

  private void backReference(int number) throws RegexException {
    Node.Capture target = closedGroups.get(number);
    if (target == null || lookaheadDepth > 0) {
      throw SyntaxFault.BACK_REFERENCE.exception();
    }
    source.note(Property.BACK_REFERENCE);
    Quantifier quantifier = quantifiers.parse();
    group.add(quantifier.max() == 0 ? empty() : new Node.BackReference(target, quantifier));
  }

  private void atom(Node atom) throws RegexException {
    Quantifier quantifier = quantifiers.parse();
    if (quantifier.max() == 0) {
      if (atom instanceof Node.Capture capture) {
        closedGroups.remove(capture.group());
      }
      group.add(empty());
    } else if (quantifier.isOnce() && quantifier.preference() == Preference.NONE) {
      group.add(atom);
    } else {
      group.add(new Node.Repeat(atom, quantifier));
    }
  }

  private static Node empty() {
    return Node.Sequence.of(List.of());
  }

  private void endBranch() {
    if (group.last() == null) {
      source.note(Property.UNSPECIFIED);
    }
    group.endBranch();
  }

  private Kind advancedKind() throws RegexException {
    if (!source.accept("?")) {
      // As in Tcl, parentheses deeper inside a lookahead do take a number, but are never set.
      return group.kind.looksAhead() ? Kind.PLAIN : Kind.CAPTURE;
    }
    source.note(Property.NOT_POSIX);
    return switch (source.next()) {
      case ':' -> Kind.PLAIN;
      case '=' -> Kind.LOOKAHEAD;
      case '!' -> Kind.NEGATIVE_LOOKAHEAD;
      default -> throw SyntaxFault.QUANTIFIER.exception();
    };
  }

  private void open(Kind kind) throws RegexException {
    if (kind.looksAhead() && ++lookaheadDepth > MAX_LOOKAHEAD_DEPTH) {
      throw SyntaxFault.TOO_COMPLEX.exception();
    }
    enclosing.push(group);
    group = new OpenGroup(kind, kind == Kind.CAPTURE ? ++groupCount : 0);
  }

  private void closeExtended() throws RegexException {
    if (enclosing.isEmpty() && source.is(Flavor.EXTENDED)) {
      source.note(Property.LITERAL_PARENTHESIS);
      atom(literal(')'));
    } else {
      close();
    }
  }

  private void close() throws RegexException {
    if (enclosing.isEmpty()) {
      throw SyntaxFault.PARENTHESES.exception();
    }
    endBranch();
    OpenGroup closed = group;
    group = enclosing.pop();
    if (closed.kind.looksAhead()) {
      lookaheadDepth--;
      source.note(Property.LOOKAHEAD);
      group.add(new Node.Lookahead(closed.body(), closed.kind == Kind.NEGATIVE_LOOKAHEAD));
    } else if (closed.kind == Kind.CAPTURE) {
      Node.Capture capture = new Node.Capture(closed.number, closed.body());
      closedGroups.put(closed.number, capture);
      atom(capture);
    } else {
      atom(closed.body());
    }
  }
}
