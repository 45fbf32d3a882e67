package org.piniontcl.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Interp;
import org.piniontcl.profiler.Profiler;
import org.piniontcl.spi.host.PosixError;

/** What {@code --profile} does: samples the script, and writes the file however that ends. */
final class ProfileFile implements AutoCloseable {
  private final Path file;
  private final String title;
  private final Profiler profiler;
  private boolean written;

  ProfileFile(String name, @Nullable String script, Interp interp) {
    this.file = Path.of(name);
    this.title = script == null ? "standard input" : script;
    this.profiler = Profiler.start(interp);
    Runtime.getRuntime().addShutdownHook(new Thread(this::close, "pinion-profile"));
  }

  /** Finds what is wrong with the name before the script has taken its time. */
  static void check(String name) throws LaunchException {
    String failure = "cannot write a profile to " + name + ": ";
    // "--profile script.tcl" is an easy slip.
    if (name.endsWith(".tcl") || name.endsWith(".tm")) {
      throw new LaunchException(failure + "name the profile first, and then the script");
    }
    try {
      Path file = Path.of(name).toAbsolutePath();
      if (Files.isDirectory(file)) {
        throw new LaunchException(failure + "it is a folder");
      } else if (!Files.isWritable(Files.exists(file) ? file : file.resolveSibling("."))) {
        throw new LaunchException(failure + "no such folder, or no permission");
      }
    } catch (InvalidPathException e) {
      throw new LaunchException(failure + e.getReason());
    }
  }

  @Override
  public synchronized void close() {
    if (written) {
      return;
    }
    written = true;
    try {
      profiler.stop().write(file, title);
    } catch (IOException e) {
      System.err.println(
          "pinion: " + PosixError.error("cannot write a profile to " + file, e).getMessage());
    }
  }
}
