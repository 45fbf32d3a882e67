package org.piniontcl.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
  @Test
  void optionsEndAtTheFile() throws LaunchException {
    CommandLine line = parse("-encoding cp1252 a.tcl --felix b");
    assertEquals("cp1252", line.encoding());
    assertEquals("a.tcl", line.file());
    assertEquals(List.of("--felix", "b"), line.arguments());
    assertFalse(line.felix());
  }

  @Test
  void deployImpliesFelixAndMayBeRepeated() throws LaunchException {
    CommandLine line = parse("--deploy a --deploy b c.tcl");
    assertEquals(List.of("a", "b"), line.deploy());
    assertTrue(line.felix());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-x a.tcl", "-- a.tcl", "-encoding", "-encoding utf-8", "-encoding a -b"})
  void wordsFromADashOnAreArguments(String words) throws LaunchException {
    CommandLine line = parse(words);
    assertNull(line.file());
    assertEquals(words, String.join(" ", line.arguments()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--deploy", "--deplyo a", "--gogo a.tcl"})
  void refusesMistakes(String words) {
    assertThrows(LaunchException.class, () -> parse(words));
  }

  private static CommandLine parse(String words) throws LaunchException {
    return CommandLine.parse(List.of(words.split(" ")));
  }
}
