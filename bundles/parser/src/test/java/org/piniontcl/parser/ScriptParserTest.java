package org.piniontcl.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.piniontcl.parser.Trees.show;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ScriptParserTest {
  private static ParsedCommand parse(String script) throws SyntaxException {
    return Parser.parseCommand(script, 0, script.length(), false);
  }

  private static String words(String script) throws SyntaxException {
    return show(parse(script).words());
  }

  private static String literal(String word) throws SyntaxException {
    return parse(word).words().get(0).literal();
  }

  private static void assertFault(String script, String message, String quoted) {
    SyntaxException e = assertThrows(SyntaxException.class, () -> parse(script));
    assertEquals(message, e.getMessage());
    assertEquals(quoted, script.substring(e.commandStart(), e.position()));
    assertEquals(List.of("NONE"), e.errorCode());
  }

  @Test
  void commandKnowsItsCommentsAndTerminator() throws SyntaxException {
    String script = "\n # one\n# two \\\n more\n  go far ;next";
    ParsedCommand command = parse(script);
    assertEquals(
        "# one\n# two \\\n more\n", script.substring(command.commentStart(), command.commentEnd()));
    assertEquals("go far ", script.substring(command.start(), command.textEnd()));
    assertEquals("next", script.substring(command.end()));
  }

  @Test
  void bracketEndsOnlyANestedCommand() throws SyntaxException {
    assertEquals("'a' 'b]c'", words("a b]c"));
    assertEquals(4, Parser.parseCommand("a b]c", 0, 5, true).end());
  }

  @Test
  void nothingOutsideTheSpanIsSeen() throws SyntaxException {
    assertEquals("word($('na'))", show(Parser.parseCommand("{ $name", 2, 5, false).words()));
    assertThrows(IndexOutOfBoundsException.class, () -> Parser.parseCommand("a", 0, 2, false));
  }

  @Test
  void wordsAreTrees() throws SyntaxException {
    assertEquals(
        "'say' word('hi ' $('who' 'n' $('i')) \\t ['a' 'b'; 'c']) '$x'",
        words("say \"hi $who(n$i)\\t[a b;;c]\" {$x}"));
    assertEquals("word($('a b') '(c)') word($('::a::b') ':c')", words("${a b}(c) $::a::b:c"));
  }

  @Test
  void flatOrderCountsComponentsButNotNestedScripts() throws SyntaxException {
    Token word = parse("$a($b)[c d]").words().get(0);
    assertEquals(
        List.of("$a($b)[c d] 5", "$a($b) 3", "a 0", "$b 1", "b 0", "[c d] 0"),
        word.flatten().stream().map(t -> t.text() + " " + t.componentCount()).toList());
  }

  @Test
  void constantListsAreExpandedAtOnce() throws SyntaxException {
    assertEquals("'p' 'q r' '*'", words("{*}{p {q r}} {*}{} {*}"));
    assertEquals("expand($('v')) expand('{a}b') expand('\\t')", words("{*}$v {*}{{a}b} {*}{\\t}"));
    assertNull(literal("{*}{\\t}"));
  }

  @Test
  void literalsHaveTheirBackslashesReplaced() throws SyntaxException {
    assertEquals("A4\u00e9\ud83d\ude00?7q", literal("\\x414\\ue9\\U1F600\\777\\q"));
    assertEquals("a b\\n", literal("{a\\\n \tb\\n}"));
    assertEquals("", literal("\"\""));
    assertNull(literal("a$b"));
  }

  @Test
  void faultsQuoteTheOutermostCommand() {
    assertFault("# c\n x [y \"z] w", "missing \"", "x [y \"");
    assertFault("x [y {z}w] v", "extra characters after close-brace", "x [y {z}w");
    assertFault("x [y", "missing close-bracket", "x [");
    assertFault("x $a(\"b\")", "invalid character in array index", "x $a(");
    assertFault("x {\n # {\n}", "missing close-brace: possible unbalanced brace in comment", "x {");
  }

  @Test
  void piecesCanBeParsedAlone() throws SyntaxException {
    assertEquals("{a {b}}", Parser.parseBraces("x{a {b}}y", 1, 9).text());
    assertEquals("word('a' $('b'))", show(Parser.parseQuotedString("\"a$b\"c", 0, 6)));
    assertEquals("$('a' '')", show(Parser.parseVarName("$a().", 0, 5)));
    assertEquals("'$'", show(Parser.parseVarName("$.", 0, 2)));
    assertThrows(IllegalArgumentException.class, () -> Parser.parseBraces("a", 0, 1));
  }

  @Test
  void completeMeansThatMoreTextCannotHelp() {
    for (String open : List.of("a {", "a; b \"", "a [", "a $b(", "a ${", "a \\\n", "# a\\\n")) {
      assertFalse(Parser.isComplete(open), open);
    }
    for (String closed : List.of("", "a {}b {", "# {", "a \\", "a \\\nb")) {
      assertTrue(Parser.isComplete(closed), closed);
    }
  }

  @Test
  void substKeepsWhatComesBeforeAnError() {
    assertEquals(
        "'\\n' $('a') '[b]'", show(Parser.parseSubst("\\n$a[b]", false, false, true).tokens()));
    ParsedText broken = Parser.parseSubst("x[a; b; c {", true, true, true);
    assertEquals("'x' ['a'; 'b']", show(broken.tokens()));
    assertNotNull(broken.error());
    assertEquals("['a']", show(Parser.parseSubst("[a]${b", true, true, true).tokens()));
    assertEquals("'x'", show(Parser.parseSubst("x$a([b]", true, true, true).tokens()));
  }

  @Test
  void nestingNeedsNoStack() throws SyntaxException {
    int depth = 100_000;
    assertEquals(1, parse("[\"".repeat(depth) + "\"]".repeat(depth)).words().size());
    Token indices = parse("$a(".repeat(depth) + ")".repeat(depth)).words().get(0);
    assertEquals(2 * depth + 2, indices.flatten().size());
  }

  @Test
  void anyTextParsesOrIsASyntaxError() {
    Random random = new Random(1);
    String alphabet = "a \n;#$[]{}()\"\\*:";
    for (int round = 0; round < 20_000; round++) {
      StringBuilder text = new StringBuilder();
      random
          .ints(random.nextInt(12), 0, alphabet.length())
          .forEach(i -> text.append(alphabet.charAt(i)));
      try {
        ParsedCommand command = parse(text.toString());
        assertTrue(command.end() > 0 || text.isEmpty(), text::toString);
      } catch (SyntaxException e) {
        assertTrue(
            e.commandStart() < e.position() && e.position() <= text.length(), text::toString);
      }
    }
  }
}
