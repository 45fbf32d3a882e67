package org.piniontcl.spi.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;

class GlobTest {
  @Test
  void agreesWithARegularExpressionOnRandomPatterns() {
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      String pattern = pick(random, "a", "b", "🦀", "*", "*", "?", "[a-b]");
      String text = pick(random, "a", "b", "c", "🦀");
      boolean expected = text.matches(pattern.replace("?", ".").replace("*", ".*"));
      assertEquals(expected, Glob.matches(pattern, text), pattern + " on " + text);
    }
  }

  @Test
  void aBackslashQuotesTheNextCharacter() {
    assertTrue(Glob.matches("a\\*", "a*"));
    assertFalse(Glob.matches("a\\*", "ab"));
    assertFalse(Glob.matches("a\\", "a\\"));
  }

  @Test
  void onlyPlainTextIsLiteral() {
    assertTrue(Glob.isLiteral("::a::b-c]"));
    assertFalse(Glob.isLiteral("a\\b"));
  }

  private static String pick(Random random, String... parts) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(6); i > 0; i--) {
      text.append(parts[random.nextInt(parts.length)]);
    }
    return text.toString();
  }
}
