package org.piniontcl.parser;

import java.util.Objects;

/**
 * Parses Tcl scripts and expressions into {@link Token}s. Nesting is limited only by memory.
 *
 * <pre>{@code
 * for (int next = 0; next < script.length(); ) {
 *   ParsedCommand command = Parser.parseCommand(script, next, script.length(), false);
 *   command.words().forEach(System.out::println);
 *   next = command.end();
 * }
 * }</pre>
 *
 * <p>A method that takes {@code start} and {@code end} sees only that span of the source, and gives
 * offsets in the whole source.
 */
public final class Parser {
  private Parser() {}

  /**
   * Parses the first command of the span.
   *
   * @param nested whether the script is inside brackets, so that a close bracket ends the command
   * @throws SyntaxException if that command is malformed
   */
  public static ParsedCommand parseCommand(String source, int start, int end, boolean nested)
      throws SyntaxException {
    return new Cursor(source, start, end).command(nested);
  }

  /**
   * Parses the whole span as an expression, and returns its {@code SUB_EXPR}.
   *
   * @throws SyntaxException if the expression is malformed
   */
  public static Token parseExpr(String source, int start, int end) throws SyntaxException {
    Objects.checkFromToIndex(start, end, source.length());
    return new ExprParser(source, start, end).parse();
  }

  /**
   * Parses the braced string that begins the span. The result is a word that ends just after the
   * close brace; its children are text and backslash-newlines, and there is at least one.
   *
   * @throws SyntaxException if the brace is not closed
   * @throws IllegalArgumentException if the span does not begin with an open brace
   */
  public static Token parseBraces(String source, int start, int end) throws SyntaxException {
    return cursorAt('{', source, start, end).braced();
  }

  /**
   * Parses the quoted string that begins the span. The result is a word that ends just after the
   * closing quote, and has at least one child.
   *
   * @throws SyntaxException if the string is malformed
   * @throws IllegalArgumentException if the span does not begin with a double quote
   */
  public static Token parseQuotedString(String source, int start, int end) throws SyntaxException {
    return cursorAt('"', source, start, end).quoted();
  }

  /**
   * Parses the variable reference that begins the span. The result is a {@code VARIABLE}, or a
   * {@code TEXT} of the dollar sign if no name follows it.
   *
   * @throws SyntaxException if the reference is malformed
   * @throws IllegalArgumentException if the span does not begin with a dollar sign
   */
  public static Token parseVarName(String source, int start, int end) throws SyntaxException {
    return cursorAt('$', source, start, end).variable();
  }

  /** Parses text as {@code subst} does, with the given kinds of substitution. */
  public static ParsedText parseSubst(
      String source, boolean backslashes, boolean commands, boolean variables) {
    int substitutions =
        (backslashes ? Chars.BACKSLASH : 0)
            | (commands ? Chars.OPEN_BRACKET : 0)
            | (variables ? Chars.DOLLAR : 0);
    return new SubstConstruct(new Cursor(source, 0, source.length()), substitutions).parse();
  }

  /**
   * Tells whether a script leaves nothing open, as {@code info complete} does. A script with any
   * other syntax error is complete, since more text would not mend it.
   */
  public static boolean isComplete(String script) {
    Cursor cursor = new Cursor(script, 0, script.length());
    try {
      while (!cursor.atEnd()) {
        cursor.command(false);
      }
      return !cursor.endsInContinuation();
    } catch (SyntaxException e) {
      return !e.isIncomplete();
    }
  }

  private static Cursor cursorAt(char opener, String source, int start, int end) {
    Cursor cursor = new Cursor(source, start, end);
    if (!cursor.isAt(opener)) {
      throw new IllegalArgumentException("the text does not begin with " + opener);
    }
    return cursor;
  }
}
