package org.piniontcl.parser;

import org.jspecify.annotations.Nullable;
import org.piniontcl.parser.NumberSyntax.Notation;
import org.piniontcl.parser.NumberSyntax.Prefix;

/** Splits an expression into lexemes, and words the errors about the current one. */
final class ExprLexer {
  private static final String MARK = "_@_";

  private final String source;
  private final int origin;
  private final int limit;
  private int start;
  private int end;

  ExprLexer(String source, int origin, int limit) {
    this.source = source;
    this.origin = origin;
    this.limit = limit;
    this.end = origin;
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  Lexeme next() throws SyntaxException {
    start = skipSpace(end);
    end = start;
    if (start == limit) {
      return Lexeme.END;
    }
    end++;
    return switch (source.charAt(start)) {
      case '$', '[', '"', '{' -> Lexeme.SUBSTITUTION;
      case '(' -> Lexeme.OPEN_PAREN;
      case ')' -> Lexeme.CLOSE_PAREN;
      case ',' -> Lexeme.COMMA;
      case '?' -> Lexeme.QUESTION;
      case ':' -> Lexeme.COLON;
      case '+', '-' -> Lexeme.ADDITIVE;
      case '/', '%' -> Lexeme.MULTIPLICATIVE;
      case '^' -> Lexeme.BIT_XOR;
      case '~' -> Lexeme.UNARY;
      case '*' -> accept('*') ? Lexeme.POWER : Lexeme.MULTIPLICATIVE;
      case '&' -> accept('&') ? Lexeme.AND : Lexeme.BIT_AND;
      case '|' -> accept('|') ? Lexeme.OR : Lexeme.BIT_OR;
      case '!' -> accept('=') ? Lexeme.EQUALITY : Lexeme.UNARY;
      case '<', '>' -> angle();
      case '=' -> equality();
      default -> word();
    };
  }

  /** Parses the rest of the current {@link Lexeme#SUBSTITUTION}. */
  Token substitution() throws SyntaxException {
    Cursor cursor = new Cursor(source, start, limit);
    Token token;
    try {
      token =
          switch (source.charAt(start)) {
            case '$' -> cursor.variable();
            case '[' -> cursor.bracketed();
            case '"' -> cursor.quoted();
            default -> cursor.braced();
          };
    } catch (SyntaxException e) {
      start = source.offsetByCodePoints(e.position(), -1);
      end = e.isIncomplete() ? e.position() : start;
      String code = e.isIncomplete() ? "TCL PARSE EXPR UNBALANCED" : "NONE";
      throw new SyntaxException(
          e.getMessage() + excerpt(""), code, origin, e.position(), e.isIncomplete(), context());
    }
    if (token.kind() == Token.Kind.TEXT) {
      throw invalidCharacter();
    }
    end = token.end();
    return token;
  }

  private Lexeme angle() {
    if (accept(source.charAt(start))) {
      return Lexeme.SHIFT;
    }
    accept('=');
    return Lexeme.ORDER;
  }

  private Lexeme equality() throws SyntaxException {
    if (!accept('=')) {
      throw error("incomplete operator \"=\"", "PARTOP");
    }
    return Lexeme.EQUALITY;
  }

  private Lexeme word() throws SyntaxException {
    Lexeme operator = wordOperator(start);
    if (operator != null) {
      end = start + 2;
      return operator;
    }
    Prefix number = NumberScanner.scan(source, start, limit, Notation.ANY);
    end = Chars.skip(source, start, limit, Chars.NAME);
    if (number != null && standsAlone(number.end())) {
      end = number.end();
      return Lexeme.CONSTANT;
    }
    if (end == start || source.charAt(start) == '_') {
      throw invalidCharacter();
    }
    if (charAt(skipSpace(end)) == '(') {
      return Lexeme.FUNCTION;
    }
    if (NumberSyntax.parseBoolean(source.substring(start, end)) == null) {
      throw invalidBareword(number == null ? start : number.end());
    }
    return Lexeme.CONSTANT;
  }

  /** Tells whether a number is more than the beginning of a longer name, as in {@code 2a}. */
  private boolean standsAlone(int numberEnd) {
    return numberEnd >= end || wordOperator(numberEnd) != null;
  }

  private @Nullable Lexeme wordOperator(int at) {
    char first = charAt(at);
    char second = charAt(at + 1);
    if (Chars.isLetter(charAt(at + 2))) {
      return null;
    }
    return switch (first) {
      case 'e' -> second == 'q' ? Lexeme.EQUALITY : null;
      case 'i' -> second == 'n' ? Lexeme.EQUALITY : null;
      case 'n' -> second == 'e' || second == 'i' ? Lexeme.EQUALITY : null;
      case 'l', 'g' -> second == 't' || second == 'e' ? Lexeme.ORDER : null;
      default -> null;
    };
  }

  /** Skips white space, backslash-newlines and comments. */
  private int skipSpace(int from) {
    int i = Chars.skipSpace(source, from, limit);
    while (charAt(i) == '#' || (charAt(i) == '\\' && charAt(i + 1) == '\n')) {
      while (i < limit && source.charAt(i) != '\n') {
        i++;
      }
      i = Chars.skipSpace(source, i, limit);
    }
    return i;
  }

  private boolean accept(char c) {
    boolean found = charAt(end) == c;
    end += found ? 1 : 0;
    return found;
  }

  private char charAt(int index) {
    return index < limit ? source.charAt(index) : '\0';
  }

  /** Returns an error about the current lexeme. The code follows {@code TCL PARSE EXPR}. */
  SyntaxException error(String message, String code) {
    return failure(message + excerpt(""), code);
  }

  /** Returns an error about something missing just before the current lexeme. */
  SyntaxException errorAtMark(String message, String code) {
    end = start;
    return failure(message + " at " + MARK + excerpt(MARK), code);
  }

  private SyntaxException invalidCharacter() {
    end = Math.min(limit, source.offsetByCodePoints(start, 1));
    return error("invalid character \"" + source.substring(start, end) + "\"", "BADCHAR");
  }

  private SyntaxException invalidBareword(int numberEnd) {
    String message =
        "invalid bareword \"%1$s\"%2$s;\nshould be \"$%1$s\" or \"{%1$s}\" or \"%1$s(...)\" or ..."
            .formatted(Excerpts.head(source, start, end), excerpt(""));
    boolean badDigit = numberEnd == start + 1 || Chars.isDigit(charAt(numberEnd));
    if (badDigit && source.startsWith("0b", start)) {
      return failure(message + " (invalid binary number?)", "BADNUMBER BINARY");
    }
    if (badDigit && source.startsWith("0o", start)) {
      return failure(message + " (invalid octal number?)", "BADNUMBER OCTAL");
    }
    return failure(message, "BAREWORD");
  }

  private SyntaxException failure(String message, String code) {
    int position = Math.min(limit, start + 1);
    return new SyntaxException(
        message, "TCL PARSE EXPR " + code, origin, position, start == limit, context());
  }

  private String excerpt(String mark) {
    return "\nin expression \""
        + Excerpts.tail(source, origin, start)
        + Excerpts.head(source, start, end)
        + mark
        + Excerpts.head(source, end, limit)
        + "\"";
  }

  private String context() {
    return "(parsing expression \"" + Excerpts.head(source, origin, limit) + "\")";
  }
}
