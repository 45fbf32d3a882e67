package org.piniontcl.regex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.piniontcl.regex.Matches.first;
import static org.piniontcl.regex.Matches.matcher;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.piniontcl.regex.syntax.RegexException;

class ScaleTest {
  private static final int LONG = 200_000;

  /** Work is counted in polls, which come at a fixed rate. */
  private static void assertLinear(String pattern, String text) throws RegexException {
    int[] polls = {0};
    Matcher matcher = Regex.compile(pattern, Set.of()).matcher(text, () -> polls[0]++);
    if (matcher.find(0)) {
      matcher.start(1);
    }
    assertTrue(polls[0] < 200, pattern + " polled " + polls[0] + " times");
  }

  @Test
  void awkwardPatternsTakeLinearTime() throws RegexException {
    String text = "p".repeat(LONG);
    assertLinear("(p*)*q", text);
    assertLinear("(p|pp)+$", text);
    assertLinear("(p|pp)*$", text);
    assertLinear("(?=.*(?=.*q))p", text);
    assertLinear("p*q|r", text + "r");
  }

  @Test
  void theLinearSearchFindsTheSameMatch() throws RegexException {
    String waste = "p".repeat(1000) + " ";
    assertEquals("p<a>b>", first("p+<.*>|a", waste + "p<a>b>"));
    assertEquals("p<a>", first("p+?<.*>", waste + "p<a>b>"));
    assertEquals("a", first("p+<.*>|a", waste + "p<a"));
  }

  @Test
  void patternsNestWithoutTheStack() throws RegexException {
    int depth = 20_000;
    Matcher nested = matcher("(".repeat(depth) + "p" + ")".repeat(depth), "p");
    assertTrue(nested.find(0));
    assertEquals("p", nested.group(depth));
    assertTrue(matcher("(p)" + "(".repeat(depth) + "\\1" + ")".repeat(depth), "pp").test());
  }

  @Test
  void backReferencesIterateWithoutTheStack() throws RegexException {
    assertTrue(matcher("^(p)(?:,\\1)*$", "p" + ",p".repeat(LONG / 4)).test());
  }

  @Test
  void absurdPatternsAreRefused() {
    for (String pattern : List.of("((p{255}){255}){255}", "(?=".repeat(500) + ")".repeat(500))) {
      RegexException fault = assertThrows(RegexException.class, () -> matcher(pattern, ""));
      assertEquals("REG_ETOOBIG", fault.code());
    }
  }

  @Test
  void aPollCanAbandonTheSearch() throws RegexException {
    Runnable cancel =
        () -> {
          throw new CancellationException();
        };
    Matcher matcher = Regex.compile("p*q", Set.of()).matcher("p".repeat(LONG), cancel);
    assertThrows(CancellationException.class, matcher::test);
  }

  @Test
  void threadsShareAPatternWhoseStatesOverflowTheCache() throws RegexException {
    int distance = 18;
    Regex regex = Regex.compile("^([pé]*)p[pé]{" + distance + "}$", Set.of());
    IntStream.range(0, 8)
        .parallel()
        .forEach(
            seed -> {
              StringBuilder text = new StringBuilder();
              new Random(seed).ints(5000, 0, 2).forEach(bit -> text.append(bit == 0 ? 'p' : 'é'));
              int mark = text.length() - distance - 1;
              text.setCharAt(mark, 'é');
              assertFalse(regex.matcher(text.toString(), () -> {}).test());
              text.setCharAt(mark, 'p');
              Matcher matcher = regex.matcher(text.toString(), () -> {});
              assertTrue(matcher.find(0));
              assertEquals(mark, matcher.end(1));
            });
  }
}
