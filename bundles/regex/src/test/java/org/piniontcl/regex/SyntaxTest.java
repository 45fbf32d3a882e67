package org.piniontcl.regex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.piniontcl.regex.Matches.first;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.piniontcl.regex.syntax.Option;
import org.piniontcl.regex.syntax.Property;
import org.piniontcl.regex.syntax.RegexException;

class SyntaxTest {
  private static void assertFault(String code, String... patterns) {
    for (String pattern : patterns) {
      RegexException fault =
          assertThrows(RegexException.class, () -> Regex.compile(pattern, Set.of()), pattern);
      assertEquals(code, fault.code(), pattern);
    }
  }

  @Test
  void faultsHaveTclsCodes() {
    assertFault("REG_EPAREN", "(pin", "pin)", "(?b)\\(pin");
    assertFault("REG_EBRACK", "[pin", "[]", "[[:digit:]");
    assertFault("REG_EBRACE", "p{2", "p{2,");
    assertFault("REG_BADBR", "p{3,2}", "p{256}", "p{2x}");
    assertFault("REG_BADRPT", "+p", "p+*", "(?=p)+", "p|{2}", "(?<p)");
    assertFault("REG_ERANGE", "[z-p]", "[p-r-t]", "[\\w-z]");
    assertFault("REG_EESCAPE", "p\\", "\\q", "[\\W]", "[\\y]", "\\xg");
    assertFault("REG_ESUBREG", "(p)\\2", "(p\\1)", "(p)(?=\\1)");
    assertFault("REG_ECTYPE", "[[:vowel:]]");
    assertFault("REG_ECOLLATE", "[[.vowel.]]");
    assertFault("REG_BADOPT", "(?k)p", "(?i");
  }

  @Test
  void escapesNameCharacters() throws RegexException {
    assertEquals("A\tBé\u001b\u0001", first("\\x41\\t\\102\\u00e9\\e\\cA", "A\tBé\u001b\u0001"));
    assertEquals("😀", first("\\U1F600", "-😀-"));
    assertEquals("~]", first("[[.tilde.]\\]]+", "a~]"));
  }

  @Test
  void classesCoverUnicode() throws RegexException {
    assertEquals("Ωμέγα_٣", first("\\w+", "—Ωμέγα_٣—"));
    assertEquals("𝒜", first("[[:upper:]]", "a𝒜"));
    assertEquals("😀|😀", first("^(.)$", "😀"));
    assertEquals("ÉTÉ", first("[à-ÿ]té", "ÉTÉ", Option.NO_CASE));
  }

  @Test
  void flavorsDiffer() throws RegexException {
    assertEquals("p+q|p", first("(?b)\\(p\\)+q", "ppq p+q"));
    assertEquals("dd", first("(?e)\\d+", "12dd"));
    assertEquals("[p]*", first("***=[p]*", "pp[p]*"));
    assertEquals("p q", first("(?x) p \\  q  # a comment", "pq p q"));
  }

  @Test
  void newlinesMatterOnlyWhenAsked() throws RegexException {
    assertEquals("up\ndown", first("^.*$", "up\ndown"));
    assertEquals("up", first("\\D*", "up\ndown", Option.LINE_STOP));
    assertEquals("down", first("^d.*", "up\ndown", Option.LINE_ANCHOR));
    assertEquals("none", first("(?n)\\Adown", "up\ndown"));
  }

  @Test
  void propertiesDescribeThePattern() throws RegexException {
    assertEquals(
        Set.of(Property.NOT_POSIX, Property.MATCHES_EMPTY, Property.PREFERS_SHORTEST),
        Regex.compile("p*?", Set.of()).properties());
    assertEquals(Set.of(Property.IMPOSSIBLE), Regex.compile("p$q", Set.of()).properties());
  }
}
