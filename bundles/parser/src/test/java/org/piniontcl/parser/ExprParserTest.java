package org.piniontcl.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.piniontcl.parser.Trees.show;

import java.util.List;
import org.junit.jupiter.api.Test;

class ExprParserTest {
  private static Token parse(String expression) throws SyntaxException {
    return Parser.parseExpr(expression, 0, expression.length());
  }

  private static void assertTree(String tree, String expression) throws SyntaxException {
    assertEquals(tree, show(parse(expression)).replace("'", ""));
  }

  private static SyntaxException fault(String expression) {
    return assertThrows(SyntaxException.class, () -> parse(expression));
  }

  @Test
  void operatorsBindByPrecedence() throws SyntaxException {
    assertTree("(|| 1 (&& 2 (| 3 (^ 4 (& 5 6)))))", "1 || 2 && 3 | 4 ^ 5 & 6");
    assertTree("(ni 1 (ge 2 (<< 3 (+ 4 (% 5 (** 6 7))))))", "1 ni 2 ge 3 << 4 + 5 % 6 ** 7");
    assertTree("(** (- 2) (! 3))", "-2 ** !3");
  }

  @Test
  void onlyPowersAndConditionalsGroupFromTheRight() throws SyntaxException {
    assertTree("(- (- 1 2) 3)", "1 - 2 - 3");
    assertTree("(** 1 (** 2 3))", "1 ** 2 ** 3");
    assertTree("(? 1 (? 2 3 4) (? 5 6 7))", "1 ? 2 ? 3 : 4 : 5 ? 6 : 7");
  }

  @Test
  void operandsComeInEveryForm() throws SyntaxException {
    assertTree(
        "(f 1_000 yes $(v) [c] b $(q) word(x $(y)) (g))",
        "f(1_000, yes, $v, [c], {b}, \"$q\", \"x$y\", g ())");
  }

  @Test
  void commentsRunToTheEndOfTheLine() throws SyntaxException {
    assertTree("(+ 1 (abs 2))", "1 # one\n + abs # of\n (2) # done");
  }

  @Test
  void spansLeaveOutOnlyTheirOwnParentheses() throws SyntaxException {
    Token product = parse(" ((1 + 2) * (3)) ");
    assertEquals("(1 + 2) * (3)", product.text());
    assertEquals(List.of("*", "1 + 2", "3"), product.children().stream().map(Token::text).toList());
  }

  @Test
  void errorsMarkThePlace() {
    SyntaxException e = fault("3 * / 4");
    assertEquals("missing operand at _@_\nin expression \"3 * _@_/ 4\"", e.getMessage());
    assertEquals(List.of("TCL", "PARSE", "EXPR", "MISSING"), e.errorCode());
    assertEquals("(parsing expression \"3 * / 4\")", e.context());
    assertEquals(
        "unbalanced open paren\nin expression \"max(1, 2\"", fault("max(1, 2").getMessage());
    assertEquals("BINARY", fault("0b107").errorCode().get(4));
  }

  @Test
  void strayColonIsReportedAfterAFaultInWhatEndsItsGroup() {
    assertEquals("unbalanced open paren", firstLine("f(1:2"));
    assertEquals("unbalanced close paren", firstLine("1:2)"));
    assertEquals("unexpected \",\" outside function argument list", firstLine("(1:2,3)"));
    assertEquals("unexpected operator \":\" without preceding \"?\"", firstLine("f(1:2,3)"));
  }

  private static String firstLine(String expression) {
    return fault(expression).getMessage().lines().findFirst().orElseThrow();
  }

  @Test
  void longExpressionsAreQuotedInPart() {
    assertEquals(
        "invalid character \"`\"\nin expression \"..."
            + "1+".repeat(11)
            + "`"
            + "+2".repeat(11)
            + "...\"",
        fault("1+".repeat(40) + "`" + "+2".repeat(40)).getMessage());
  }

  @Test
  void nestingNeedsNoStack() throws SyntaxException {
    int depth = 100_000;
    assertEquals(
        2 * depth + 1, parse("-(".repeat(depth) + "1" + ")".repeat(depth)).componentCount());
  }
}
