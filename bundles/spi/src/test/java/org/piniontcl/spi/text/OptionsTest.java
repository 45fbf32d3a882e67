package org.piniontcl.spi.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

class OptionsTest {
  @Test
  void aWholeNameBeatsALongerOne() throws TclException {
    assertEquals(1, Options.index(Value.of("-in"), "option", "-index", "-in", "-inline"));
  }

  @Test
  void anAbbreviationMustBeUnique() throws TclException {
    assertEquals("-all", Options.choose(Value.of("-al"), "option", "-all", "-ascii"));
    TclException error =
        assertThrows(
            TclException.class, () -> Options.index(Value.of("-a"), "flag", "-all", "-ascii"));
    assertEquals("ambiguous flag \"-a\": must be -all or -ascii", error.getMessage());
    assertEquals("TCL LOOKUP INDEX flag -a", error.errorCode().toString());
  }

  @Test
  void theEmptyWordAbbreviatesNothing() {
    assertEquals(-1, Options.find("", "only"));
  }
}
