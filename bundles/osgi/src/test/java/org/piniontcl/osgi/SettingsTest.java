package org.piniontcl.osgi;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.api.Test;

class SettingsTest {
  @Test
  void limitsMayBeTextOrNumbers() {
    Map<String, Object> given =
        Map.of("limit.time", " 500 ", "limit.commands", 7L, "limit.recursion", "99999999999");
    assertEquals(new Settings(500, 7, Integer.MAX_VALUE, 0, "", ""), Settings.of(given));
  }

  @Test
  void badLimitLeavesTheRestInForce() {
    Map<String, Object> given =
        Map.of("limit.time", "5s", "limit.commands", -1, "limit.recursion", 9, "startup.file", "f");
    assertEquals(new Settings(0, 0, 9, 0, "f", ""), Settings.of(given));
  }
}
