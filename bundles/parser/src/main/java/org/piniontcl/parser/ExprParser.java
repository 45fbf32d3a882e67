package org.piniontcl.parser;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.parser.Token.Kind;

/** Parses an expression by operator precedence, with its stack on the heap. */
final class ExprParser {
  /** An operator, parenthesis or function call that still lacks its last operand. */
  private static final class Pending {
    private final @Nullable Pending outer;
    private final int start;

    /** The operator's token, then the operands so far. */
    private final List<Token> parts = new ArrayList<>(3);

    private Lexeme lexeme;

    Pending(@Nullable Pending outer, Lexeme lexeme, int start) {
      this.outer = outer;
      this.lexeme = lexeme;
      this.start = start;
    }
  }

  /** A finished operand. Its span includes any parentheses around the token. */
  private record Operand(Token token, int start, int end) {
    Operand(Token token) {
      this(token, token.start(), token.end());
    }
  }

  private final String source;
  private final ExprLexer lexer;
  private @Nullable Pending pending;

  ExprParser(String source, int start, int end) {
    this.source = source;
    this.lexer = new ExprLexer(source, start, end);
  }

  Token parse() throws SyntaxException {
    Operand operand = operand();
    while (true) {
      Lexeme lexeme = lexer.next();
      switch (lexeme) {
        case END -> {
          return finish(operand);
        }
        case CLOSE_PAREN -> operand = closeParen(reduceGroup(operand, lexeme));
        default -> {
          infix(operand, lexeme);
          operand = operand();
        }
      }
    }
  }

  /** Reads any prefixes and open parentheses, and returns the simple operand after them. */
  private Operand operand() throws SyntaxException {
    while (true) {
      Lexeme lexeme = lexer.next();
      switch (lexeme) {
        case CONSTANT -> {
          return simple(current(Kind.TEXT));
        }
        case SUBSTITUTION -> {
          return simple(lexer.substitution());
        }
        case ADDITIVE, UNARY -> open(Lexeme.UNARY, lexer.start());
        case OPEN_PAREN -> open(lexeme, lexer.start());
        case FUNCTION -> {
          open(lexeme, lexer.start());
          lexer.next();
        }
        default -> {
          return noOperand(lexeme);
        }
      }
    }
  }

  private Operand simple(Token token) {
    boolean isWord = token.kind() == Kind.SIMPLE_WORD || token.kind() == Kind.WORD;
    List<Token> value = isWord && token.children().size() == 1 ? token.children() : List.of(token);
    return new Operand(Token.branch(Kind.SUB_EXPR, source, token.start(), token.end(), value));
  }

  /** Only a call without arguments may go on where an operand is due. */
  private Operand noOperand(Lexeme found) throws SyntaxException {
    Pending top = pending;
    if (top == null) {
      throw switch (found) {
        case END -> lexer.error("empty expression", "EMPTY");
        case CLOSE_PAREN -> lexer.error("unbalanced close paren", "UNBALANCED");
        default -> lexer.errorAtMark("missing operand", "MISSING");
      };
    }
    boolean inCall = top.lexeme == Lexeme.FUNCTION;
    boolean justOpened = top.lexeme == Lexeme.OPEN_PAREN || (inCall && top.parts.size() == 1);
    if (justOpened && found == Lexeme.CLOSE_PAREN) {
      if (inCall) {
        return complete(top, lexer.end());
      }
      throw lexer.errorAtMark("empty subexpression", "EMPTY");
    }
    if (justOpened && found == Lexeme.END) {
      throw lexer.error("unbalanced open paren", "UNBALANCED");
    }
    if (inCall && justOpened && found == Lexeme.COMMA) {
      throw lexer.errorAtMark("missing function argument", "UNBALANCED");
    }
    if (inCall && (found == Lexeme.CLOSE_PAREN || found == Lexeme.END)) {
      throw lexer.errorAtMark("missing function argument", "MISSING");
    }
    throw lexer.errorAtMark("missing operand", "MISSING");
  }

  private void infix(Operand left, Lexeme lexeme) throws SyntaxException {
    if (lexeme == Lexeme.COMMA) {
      comma(reduceGroup(left, lexeme));
    } else if (lexeme == Lexeme.COLON) {
      colon(reduceConditionals(left, lexeme));
    } else if (lexeme.isBinary()) {
      Operand operand = reduceBefore(left, lexeme);
      open(lexeme, operand.start).parts.add(operand.token);
    } else {
      throw lexer.errorAtMark("missing operator", "MISSING");
    }
  }

  private void comma(Operand argument) throws SyntaxException {
    if (pending == null || pending.lexeme != Lexeme.FUNCTION) {
      throw strayComma();
    }
    pending.parts.add(argument.token);
  }

  /** A colon without its question mark is reported only when its right operand has been read. */
  private void colon(Operand left) {
    Pending top = pending;
    if (top == null || top.lexeme != Lexeme.QUESTION) {
      top = open(Lexeme.COLON, left.start);
    }
    top.lexeme = Lexeme.COLON;
    top.parts.add(left.token);
  }

  private Operand closeParen(Operand last) throws SyntaxException {
    Pending top = pending;
    if (top == null) {
      throw lexer.error("unbalanced close paren", "UNBALANCED");
    }
    if (top.lexeme == Lexeme.FUNCTION) {
      top.parts.add(last.token);
      return complete(top, lexer.end());
    }
    pending = top.outer;
    return new Operand(last.token, top.start, lexer.end());
  }

  private Token finish(Operand last) throws SyntaxException {
    Operand whole = reduceGroup(last, Lexeme.END);
    if (pending != null) {
      throw lexer.error("unbalanced open paren", "UNBALANCED");
    }
    return whole.token;
  }

  /** Completes the operators that bind more tightly than the one that follows. */
  private Operand reduceBefore(Operand last, Lexeme following) {
    Operand operand = last;
    while (pending != null && pending.lexeme.bindsBefore(following)) {
      pending.parts.add(operand.token);
      operand = complete(pending, operand.end);
    }
    return operand;
  }

  /** Completes all operators back to a parenthesis, or to a question mark without its colon. */
  private Operand reduceConditionals(Operand last, Lexeme following) throws SyntaxException {
    Operand operand = reduceBefore(last, Lexeme.QUESTION);
    while (pending != null && pending.lexeme == Lexeme.COLON) {
      if (pending.parts.size() != 3) {
        throw strayColon(pending.outer, following);
      }
      pending.parts.add(operand.token);
      operand = complete(pending, operand.end);
    }
    return operand;
  }

  /** As in Tcl, a fault in what ends the group is reported before the colon within it. */
  private SyntaxException strayColon(@Nullable Pending group, Lexeme following) {
    if (following == Lexeme.END && group != null) {
      return lexer.error("unbalanced open paren", "UNBALANCED");
    }
    if (following == Lexeme.CLOSE_PAREN && group == null) {
      return lexer.error("unbalanced close paren", "UNBALANCED");
    }
    if (following == Lexeme.COMMA && (group == null || group.lexeme != Lexeme.FUNCTION)) {
      return strayComma();
    }
    return lexer.error("unexpected operator \":\" without preceding \"?\"", "SURPRISE");
  }

  private SyntaxException strayComma() {
    return lexer.error("unexpected \",\" outside function argument list", "SURPRISE");
  }

  /** Completes all operators back to a parenthesis or the beginning. */
  private Operand reduceGroup(Operand last, Lexeme following) throws SyntaxException {
    Operand operand = reduceConditionals(last, following);
    if (pending != null && pending.lexeme == Lexeme.QUESTION) {
      throw lexer.errorAtMark("missing operator \":\"", "MISSING");
    }
    return operand;
  }

  private Pending open(Lexeme lexeme, int start) {
    Pending opened = new Pending(pending, lexeme, start);
    opened.parts.add(current(Kind.OPERATOR));
    pending = opened;
    return opened;
  }

  private Operand complete(Pending top, int end) {
    pending = top.outer;
    return new Operand(Token.branch(Kind.SUB_EXPR, source, top.start, end, List.copyOf(top.parts)));
  }

  private Token current(Kind kind) {
    return Token.leaf(kind, source, lexer.start(), lexer.end());
  }
}
