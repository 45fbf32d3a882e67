package org.piniontcl.regex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.piniontcl.regex.Matches.first;
import static org.piniontcl.regex.Matches.matcher;

import org.junit.jupiter.api.Test;
import org.piniontcl.regex.syntax.Option;
import org.piniontcl.regex.syntax.RegexException;

class PreferenceTest {
  @Test
  void theLongestAlternativeWins() throws RegexException {
    assertEquals("pinion", first("pi|pinion|pin", "pinions"));
  }

  @Test
  void theFirstQuantifierDecidesForTheWholePattern() throws RegexException {
    assertEquals("k=1|k|1", first("(\\w+?)=(\\d+)", "k=123"));
    assertEquals("k=1;j=2;|k|1;j=2", first("(\\w+)=(.*?);", "k=1;j=2;"));
  }

  @Test
  void earlierGroupsChooseFirstButLeaveEnough() throws RegexException {
    assertEquals("a.b.c|a.b|c", first("(.*)\\.(.*)", "a.b.c"));
    assertEquals("a.b.c|a|b.c", first("^(.*?)\\.(.*)$", "a.b.c"));
    assertEquals("pqrs|pq|r|s", first("(p|pq)(qrs|r)(s?)", "pqrs"));
  }

  @Test
  void onlyTheFinalIterationIsReported() throws RegexException {
    assertEquals("pqq|q|-", first("((p)|q)*", "pqq"));
    assertEquals("ppp|p", first("(p+)+", "ppp"));
    assertEquals("ppp|ppp", first("(p+)*", "ppp"));
    assertEquals("q|-", first("(p*)*q", "q"));
  }

  @Test
  void backReferencesRepeatWhatWasCaptured() throws RegexException {
    assertEquals("is is|is", first("\\m(\\w+) \\1\\M", "this is is it"));
    assertEquals("'a\"b'|'", first("(['\"]){1,1}?.*\\1", "'a\"b' 'c'"));
    assertEquals("nN|n", first("(n)\\1", "nN", Option.NO_CASE));
    assertEquals("none", first("(p)?q\\1", "q"));
  }

  @Test
  void lookaheadsConsumeNothing() throws RegexException {
    assertEquals("12", first("\\d+(?=px)", "3em 12px"));
    assertEquals("pine", first("pin(?!i(?=o))\\w", "pinion pine"));
  }

  @Test
  void textBeforeTheStartIsOutOfSight() throws RegexException {
    assertTrue(matcher("\\A\\mq", "pq").find(1));
    assertFalse(matcher("^q", "pq").find(1));
    assertTrue(matcher("^q", "\nq").find(1));
  }
}
