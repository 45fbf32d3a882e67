package org.piniontcl.repl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OutlineTest {
  @Test
  void paintsWordsAndSubstitutions() {
    assertRoles(
        "puts \"a $b\\n[f x]\" ;# c", //
        "CCCC.SSSVVEE.C...S..###");
  }

  @Test
  void readsBodiesAndExpressionsButNotData() {
    assertRoles(
        "if {$a} {set b {$c}}", //
        "CC..VV...CCC........");
  }

  @Test
  void readsWhatIsStillOpen() {
    assertRoles(
        "proc p {} {f [g \"$x", //
        "CCCC.......C..C.SVV");
  }

  @Test
  void marksASyntaxError() {
    assertRoles(
        "a;b {c}d", //
        "C.!!!!!!");
  }

  @Test
  void findsTheInnermostCommandOfAWord() {
    String text = "while {[string is x";
    assertEquals(List.of("string", "is", "x"), Outline.of(text).wordsUpTo(text.length() - 1));
    assertEquals(List.of(), Outline.of("set a {b x").wordsUpTo(9));
  }

  @Test
  void everyCharacterOfAnyTextHasARole() {
    String[] pieces = {"if ", "eval ", "{", "}", "[", "]", "\"", "$a", "(", "\\", "\n", "#", "{*}"};
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(12, 0, pieces.length).forEach(piece -> text.append(pieces[piece]));
      assertEquals(text.length(), roles(text.toString()).length());
    }
    assertEquals(20_000, roles("[".repeat(20_000)).length());
  }

  private static void assertRoles(String text, String expected) {
    assertEquals(expected, roles(text));
  }

  private static String roles(String text) {
    Outline outline = Outline.of(text);
    StringBuilder roles = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      roles.append(".CVSE#!".charAt(outline.roleAt(i).ordinal()));
    }
    return roles.toString();
  }
}
