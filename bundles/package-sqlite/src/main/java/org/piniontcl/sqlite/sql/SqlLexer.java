package org.piniontcl.sqlite.sql;

/** Cuts SQL into tokens, which are told apart only as far as statements and parameters need. */
final class SqlLexer {
  enum Token {
    /** White space or a comment. */
    SPACE,
    WORD,
    PARAMETER,
    SEMICOLON,
    /** A quotation or block comment that the text ends in. */
    UNFINISHED,
    OTHER
  }

  private final String sql;
  private int start;
  private int end;

  SqlLexer(String sql) {
    this.sql = sql;
  }

  boolean hasNext() {
    return end < sql.length();
  }

  Token next() {
    start = end;
    char first = sql.charAt(end++);
    return switch (first) {
      case ' ', '\t', '\n', '\r', '\f', '\uFEFF' -> Token.SPACE;
      case ';' -> Token.SEMICOLON;
      case '\'', '"', '`' -> skipPast(String.valueOf(first)) ? Token.OTHER : Token.UNFINISHED;
      case '[' -> skipPast("]") ? Token.OTHER : Token.UNFINISHED;
      case '-' -> skip("-") ? lineComment() : Token.OTHER;
      case '/' -> skip("*") ? blockComment() : Token.OTHER;
      case '?' -> numberedParameter();
      case '$', ':', '@', '#' -> namedParameter();
      default -> isWordCharacter(first) ? word() : Token.OTHER;
    };
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  boolean is(String keyword) {
    return end - start == keyword.length()
        && sql.regionMatches(true, start, keyword, 0, keyword.length());
  }

  private Token lineComment() {
    skipPast("\n");
    return Token.SPACE;
  }

  private Token blockComment() {
    return skipPast("*/") ? Token.SPACE : Token.UNFINISHED;
  }

  private Token numberedParameter() {
    while (hasNext() && sql.charAt(end) >= '0' && sql.charAt(end) <= '9') {
      end++;
    }
    return Token.PARAMETER;
  }

  /** A name may be that of any Tcl variable, as in {@code $::shop::price(pear)}. */
  private Token namedParameter() {
    do {
      word();
    } while (skip("::"));
    if (end == start + 1) {
      return Token.OTHER;
    }
    if (skip("(")) {
      skipPast(")");
    }
    return Token.PARAMETER;
  }

  private Token word() {
    while (hasNext() && isWordCharacter(sql.charAt(end))) {
      end++;
    }
    return Token.WORD;
  }

  private static boolean isWordCharacter(char c) {
    return c > 0x7f || c == '_' || c == '$' || Character.isLetterOrDigit(c);
  }

  private boolean skip(String expected) {
    boolean found = sql.startsWith(expected, end);
    if (found) {
      end += expected.length();
    }
    return found;
  }

  private boolean skipPast(String closing) {
    int found = sql.indexOf(closing, end);
    end = found < 0 ? sql.length() : found + closing.length();
    return found >= 0;
  }
}
