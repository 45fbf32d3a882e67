package org.piniontcl.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GivenEnvironmentTest {
  @Test
  void theCopyReplacesWhatTheShellLeft() {
    byte[] entries = "dotted.name=a=b\0EMPTY=\0".getBytes(StandardCharsets.US_ASCII);
    Map<String, String> actual =
        Map.of("PWD", "/added", "PINION_ENVIRON", Base64.getEncoder().encodeToString(entries));
    assertEquals(Map.of("dotted.name", "a=b", "EMPTY", ""), GivenEnvironment.recover(actual));
  }

  @Test
  void withoutACopyTheEnvironmentStands() {
    Map<String, String> actual = Map.of("HOME", "/home/someone");
    assertEquals(actual, GivenEnvironment.recover(actual));
  }
}
