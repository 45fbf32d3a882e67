package org.piniontcl.parser;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.piniontcl.parser.Token.Kind;

/** What the constructs of one parse share: a place in the source, and tokens awaiting a parent. */
final class Cursor {
  final String source;
  final int end;
  int position;

  private Token[] stack = new Token[8];
  private int height;
  private int commandStart;
  private boolean endsInContinuation;

  Cursor(String source, int start, int end) {
    Objects.checkFromToIndex(start, end, source.length());
    this.source = source;
    this.position = start;
    this.commandStart = start;
    this.end = end;
  }

  ParsedCommand command(boolean nested) throws SyntaxException {
    CommandConstruct command = new CommandConstruct(this, nested);
    commandStart = position; // Now past the comments.
    command.run();
    return command.result();
  }

  Token braced() throws SyntaxException {
    int start = position;
    int mark = height;
    Braces.scanWord(this);
    return word(start, mark);
  }

  Token quoted() throws SyntaxException {
    int start = position;
    int mark = height;
    new QuotedConstruct(this).run();
    return word(start, mark);
  }

  Token variable() throws SyntaxException {
    Construct index = IndexConstruct.scanVariable(this);
    if (index != null) {
      index.run();
    }
    return stack[--height];
  }

  Token bracketed() throws SyntaxException {
    new BracketConstruct(this).run();
    return stack[--height];
  }

  boolean atEnd() {
    return position == end;
  }

  boolean isAt(char c) {
    return position < end && source.charAt(position) == c;
  }

  /** Tells whether the next character is in any of the {@link Chars} classes. */
  boolean isAtAny(int mask) {
    return position < end && Chars.is(source.charAt(position), mask);
  }

  /** Tells whether a backslash-newline comes next. */
  boolean isAtContinuation() {
    return position + 1 < end
        && source.charAt(position) == '\\'
        && source.charAt(position + 1) == '\n';
  }

  /** Skips the space between words, which includes backslash-newlines. */
  void skipBlanks() {
    position = Chars.skip(source, position, end, Chars.BLANK);
    while (isAtContinuation()) {
      endsInContinuation = position + 2 == end;
      position = Chars.skip(source, position + 2, end, Chars.BLANK);
    }
  }

  void skipBlankLines() {
    skipBlanks();
    while (isAt('\n')) {
      position++;
      skipBlanks();
    }
  }

  /** Skips a comment and the newline that ends it. */
  void skipComment() {
    while (position < end) {
      char c = source.charAt(position++);
      if (c == '\n') {
        return;
      }
      if (c == '\\' && position < end) {
        endsInContinuation = source.charAt(position++) == '\n' && position == end;
      }
    }
  }

  /** Tells whether the text's last line was skipped and asks for another. */
  boolean endsInContinuation() {
    return endsInContinuation;
  }

  /** Returns the number of waiting tokens: a mark to {@link #popTo} later. */
  int height() {
    return height;
  }

  void push(Token token) {
    if (height == stack.length) {
      stack = Arrays.copyOf(stack, height * 2);
    }
    stack[height++] = token;
  }

  /** Pushes the text from here to {@code leafEnd} as a token, and moves past it. */
  void take(Kind kind, int leafEnd) {
    push(Token.leaf(kind, source, position, leafEnd));
    position = leafEnd;
  }

  void takeEscape() {
    take(Kind.BACKSLASH, Escape.at(source, position, end).end());
  }

  List<Token> popTo(int mark) {
    int count = height - mark;
    height = mark;
    return switch (count) {
      case 1 -> List.of(stack[mark]);
      case 2 -> List.of(stack[mark], stack[mark + 1]);
      case 3 -> List.of(stack[mark], stack[mark + 1], stack[mark + 2]);
      case 4 -> List.of(stack[mark], stack[mark + 1], stack[mark + 2], stack[mark + 3]);
      default -> List.of(Arrays.copyOfRange(stack, mark, mark + count));
    };
  }

  /** Pops the tokens above the mark, and returns the word from {@code start} to here. */
  Token word(int start, int mark) {
    boolean simple = height == mark + 1 && stack[mark].kind() == Kind.TEXT;
    return Token.branch(
        simple ? Kind.SIMPLE_WORD : Kind.WORD, source, start, position, popTo(mark));
  }

  SyntaxException unclosed(String message, int opener) {
    return new SyntaxException(message, "NONE", commandStart, opener + 1, true, null);
  }

  SyntaxException malformed(String message, int fault) {
    int after = Math.min(end, source.offsetByCodePoints(fault, 1));
    return new SyntaxException(message, "NONE", commandStart, after, false, null);
  }
}
