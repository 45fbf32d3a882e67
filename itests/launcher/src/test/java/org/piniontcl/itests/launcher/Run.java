package org.piniontcl.itests.launcher;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** What a shell command printed, and how it ended. */
record Run(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("pinion.root"));
  static final Path BIN = Path.of(System.getProperty("pinion.home"), "bin");

  private static final int LIMIT_SECONDS = 180;

  static Run success(String out) {
    return new Run(0, out, "");
  }

  /** Runs a command in {@code sh}, with {@code pinion} on the path. */
  static Run of(Path folder, String command) throws IOException, InterruptedException {
    Path script = Files.writeString(Files.createTempFile(folder, ".command", ""), command);
    Path out = Files.createTempFile(folder, ".out", "");
    Path err = Files.createTempFile(folder, ".err", "");
    ProcessBuilder builder =
        new ProcessBuilder("sh", script.toString())
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().put("PATH", BIN + ":" + System.getenv("PATH"));
    builder.environment().put("HOME", folder.toString());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    builder.environment().put("EXAMPLE", System.getProperty("example.bundle"));
    Process process = builder.start();
    try {
      process.getOutputStream().close();
      assertTrue(process.waitFor(LIMIT_SECONDS, TimeUnit.SECONDS), command);
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
  }
}
