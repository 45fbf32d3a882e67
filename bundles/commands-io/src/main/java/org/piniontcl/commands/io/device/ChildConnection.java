package org.piniontcl.commands.io.device;

import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;

/** How a child process is connected to a file or a channel. */
public sealed interface ChildConnection {
  /** The system does it. */
  record Direct(Redirect redirect) implements ChildConnection {}

  /** One of this process's own standard streams: 0, 1 or 2. */
  record Inherited(int descriptor, ChildConnection otherwise) implements ChildConnection {}

  /** A thread must copy from the stream, and close it. Closing it ends a read under way. */
  record Source(InputStream stream) implements ChildConnection {}

  /** A thread must copy to the stream, and close it. */
  record Sink(OutputStream stream) implements ChildConnection {}
}
