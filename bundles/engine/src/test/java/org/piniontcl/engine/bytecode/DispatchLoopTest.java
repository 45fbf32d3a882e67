package org.piniontcl.engine.bytecode;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;

class DispatchLoopTest {
  private static final int HOTSPOT_LIMIT = 8000;

  @Test
  void isSmallEnoughForHotSpotToCompile() {
    StringWriter listing = new StringWriter();
    PrintWriter out = new PrintWriter(listing, true);
    String file = BytecodeActivation.class.getResource("BytecodeActivation.class").toString();
    assertEquals(0, ToolProvider.findFirst("javap").orElseThrow().run(out, out, "-c", "-p", file));
    int lastOffset =
        Pattern.compile("(?m)^ +(\\d+): [a-z]")
            .matcher(listing.toString())
            .results()
            .mapToInt(offset -> Integer.parseInt(offset.group(1)))
            .max()
            .orElseThrow();
    assertTrue(lastOffset < HOTSPOT_LIMIT, "a method has " + lastOffset + " bytes");
  }
}
