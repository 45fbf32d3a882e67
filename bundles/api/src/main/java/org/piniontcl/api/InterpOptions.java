package org.piniontcl.api;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;

/**
 * What an interpreter starts with. Each {@code with} method gives a changed copy. The interpreter
 * flushes the streams but never closes them, and its {@code cd} and {@code env} leave the process
 * as it is.
 */
public final class InterpOptions {
  private InputStream stdin = System.in;
  private OutputStream stdout = System.out;
  private OutputStream stderr = System.err;
  private Path workingDirectory = Path.of("").toAbsolutePath();
  private Map<String, String> environment = System.getenv();
  private boolean safe;

  private InterpOptions() {}

  /** The process's own streams, directory and environment. */
  public static InterpOptions defaults() {
    return new InterpOptions();
  }

  public InterpOptions withStdin(InputStream in) {
    InterpOptions copy = copy();
    copy.stdin = Objects.requireNonNull(in);
    return copy;
  }

  public InterpOptions withStdout(OutputStream out) {
    InterpOptions copy = copy();
    copy.stdout = Objects.requireNonNull(out);
    return copy;
  }

  public InterpOptions withStderr(OutputStream err) {
    InterpOptions copy = copy();
    copy.stderr = Objects.requireNonNull(err);
    return copy;
  }

  public InterpOptions withWorkingDirectory(Path directory) {
    InterpOptions copy = copy();
    copy.workingDirectory = directory.toAbsolutePath();
    return copy;
  }

  public InterpOptions withEnvironment(Map<String, String> variables) {
    InterpOptions copy = copy();
    copy.environment = Map.copyOf(variables);
    return copy;
  }

  /** Makes the interpreter safe, as {@code interp create -safe} does. */
  public InterpOptions withSafe(boolean isSafe) {
    InterpOptions copy = copy();
    copy.safe = isSafe;
    return copy;
  }

  public InputStream stdin() {
    return stdin;
  }

  public OutputStream stdout() {
    return stdout;
  }

  public OutputStream stderr() {
    return stderr;
  }

  public Path workingDirectory() {
    return workingDirectory;
  }

  public Map<String, String> environment() {
    return environment;
  }

  public boolean isSafe() {
    return safe;
  }

  private InterpOptions copy() {
    InterpOptions copy = new InterpOptions();
    copy.stdin = stdin;
    copy.stdout = stdout;
    copy.stderr = stderr;
    copy.workingDirectory = workingDirectory;
    copy.environment = environment;
    copy.safe = safe;
    return copy;
  }
}
