package org.piniontcl.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ListSyntaxTest {
  @Test
  void splitsBareQuotedAndBracedElements() throws SyntaxException {
    assertEquals(
        List.of("a b", "c\td", "e\\t{f}", ""), ListSyntax.split(" a\\ b\n\"c\\td\" {e\\t{f}} {} "));
  }

  @Test
  void quotesAsLittleAsTclDoes() {
    assertEquals(
        "{#a} #b {} {c d} e{f} g\\] \\{h i\\\\ {$j}",
        ListSyntax.join(List.of("#a", "#b", "", "c d", "e{f}", "g]", "{h", "i\\", "$j")));
  }

  @Test
  void errorsNameWhatWasExpected() {
    SyntaxException junk = assertThrows(SyntaxException.class, () -> ListSyntax.split("{a}bc d"));
    assertEquals("list element in braces followed by \"bc\" instead of space", junk.getMessage());
    SyntaxException quote = assertThrows(SyntaxException.class, () -> ListSyntax.splitDict("a \""));
    assertEquals(List.of("TCL", "VALUE", "DICTIONARY", "QUOTE"), quote.errorCode());
    assertThrows(SyntaxException.class, () -> ListSyntax.splitDict("a b c"));
  }

  @Test
  void failIndexIsTheStartOfTheBadElement() {
    assertEquals(4, ListSyntax.failIndex("one {two"));
    assertEquals(-1, ListSyntax.failIndex("one {two}"));
  }

  @Test
  void concatKeepsAnEscapedSpace() {
    assertEquals("a b\\  c", ListSyntax.concat(List.of(" a\n", " ", "b\\   ", "c")));
  }

  @Test
  void joinedElementsComeBackAsListAndAsCommand() throws SyntaxException {
    Random random = new Random(2);
    String alphabet = "a \n\t;#$[]{}\"\\*";
    for (int round = 0; round < 10_000; round++) {
      List<String> elements = new ArrayList<>();
      for (int i = 0; i < 3; i++) {
        StringBuilder element = new StringBuilder();
        random
            .ints(random.nextInt(6), 0, alphabet.length())
            .forEach(c -> element.append(alphabet.charAt(c)));
        elements.add(element.toString());
      }
      String list = ListSyntax.join(elements);
      assertEquals(elements, ListSyntax.split(list));
      List<Token> words = Parser.parseCommand(list, 0, list.length(), true).words();
      assertEquals(elements, words.stream().map(Token::literal).toList());
    }
  }
}
