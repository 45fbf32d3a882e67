package org.piniontcl.itests.databases;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Runs a program to its end. */
final class Program {
  private static final int MINUTES = 3;

  private Program() {}

  /** Gives what it printed, and fails the test unless its status is 0. */
  static String run(ProcessBuilder program) throws IOException, InterruptedException {
    Path log = Files.createTempFile("pinion-test-", ".log");
    Process process = program.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      process.getOutputStream().close();
      boolean ended = process.waitFor(MINUTES, TimeUnit.MINUTES);
      String printed = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
      assertTrue(ended && process.exitValue() == 0, program.command() + "\n" + printed);
      return printed;
    } finally {
      process.destroyForcibly();
      Files.delete(log);
    }
  }
}
