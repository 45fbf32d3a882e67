package org.piniontcl.itests.api.extension;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclException;

class ValueFormsTest {
  private static final String SETUP =
      """
      set bytes [binary format H* 00ff10]
      set text {}
      for {set i 0} {$i < 200} {incr i} {append text "line $i"}
      """;

  @Test
  void numberIsOneOnlyIfItWasUsedAsOneAndIsSpeltAsOne() throws TclException {
    assertForm(Long.class, "expr {6 * 7}", "set n [string cat 12 34]; expr {$n + 1}; set n");
    assertForm(Double.class, "expr {1 / 4.0}");
    assertForm(
        String.class, "string cat 12 34", "expr {2 ** 70}", "set n 007; expr {$n + 1}; set n");
  }

  @Test
  void binaryDataStaysBinary() throws TclException {
    assertForm(
        byte[].class,
        "set bytes",
        "string range $bytes 1 end",
        "string repeat $bytes 2",
        "string reverse $bytes",
        "append fresh $bytes $bytes");
  }

  @Test
  void textThatWasAppendedToIsText() throws TclException {
    assertForm(
        String.class,
        "set text",
        "string range $text 1 end",
        "string repeat $text 2",
        "string reverse $text",
        "string cat $bytes abc",
        "append text $bytes");
  }

  private static void assertForm(Class<?> expected, String... scripts) throws TclException {
    try (Interp interp = Interp.create()) {
      interp.eval(SETUP);
      for (String script : scripts) {
        assertEquals(expected, interp.eval(script).asObject().getClass(), script);
      }
    }
  }
}
