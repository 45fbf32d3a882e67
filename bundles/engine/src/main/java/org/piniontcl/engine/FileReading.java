package org.piniontcl.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.interp.Task;
import org.piniontcl.spi.service.ScriptReader;

/** Reads a file for {@link Interp#evalFile}, and evaluates it. */
final class FileReading extends Task {
  private final Steps steps;
  private final Path file;
  private final @Nullable String encoding;

  FileReading(Steps steps, Path file, @Nullable String encoding) {
    this.steps = steps;
    this.file = file;
    this.encoding = encoding;
  }

  @Override
  public Step start(InterpInternals internals) throws TclException {
    Path directory = internals.host().workingDirectory();
    Path path = file.getFileSystem() == directory.getFileSystem() ? directory.resolve(file) : file;
    String text = read(internals.service(ScriptReader.class), path);
    Value name = Value.of(file.toString());
    return steps.source(name, path.normalize().toString(), text, true);
  }

  private String read(@Nullable ScriptReader reader, Path path) throws TclException {
    if (reader != null) {
      return reader.read(file, encoding);
    }
    if (encoding != null && !encoding.equals("utf-8")) {
      throw new TclException(
          "unknown encoding \"" + encoding + "\"", "TCL", "LOOKUP", "ENCODING", encoding);
    }
    try {
      return Files.readString(path).replace("\r\n", "\n");
    } catch (IOException unreadable) {
      throw PosixError.error("couldn't read file \"" + file + "\"", unreadable);
    }
  }
}
