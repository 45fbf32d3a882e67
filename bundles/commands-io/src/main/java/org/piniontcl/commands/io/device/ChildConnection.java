package org.piniontcl.commands.io.device;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import org.piniontcl.spi.posix.Descriptor;

/** How a child process is connected to a file or a channel. */
public sealed interface ChildConnection {
  /** What a child does with a file. */
  enum Use {
    READ,
    REPLACE,
    APPEND
  }

  /** To nothing: there is no input, and output is dropped. */
  record Nothing() implements ChildConnection {}

  /** The file is opened for the child. */
  record NamedFile(Path path, Use use) implements ChildConnection {}

  /** The child gets this descriptor, which is then to be closed. It needs the POSIX layer. */
  record Shared(Descriptor descriptor) implements ChildConnection {}

  /** One of this process's own standard streams: 0, 1 or 2. */
  record Inherited(int descriptor, ChildConnection otherwise) implements ChildConnection {}

  /** A thread must copy from the stream, and close it. Closing it ends a read under way. */
  record Source(InputStream stream) implements ChildConnection {}

  /** A thread must copy to the stream, and close it. */
  record Sink(OutputStream stream) implements ChildConnection {}
}
