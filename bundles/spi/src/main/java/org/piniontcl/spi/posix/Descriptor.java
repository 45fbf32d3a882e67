package org.piniontcl.spi.posix;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import org.jspecify.annotations.Nullable;

/**
 * A file descriptor, for one thread at a time. Unlike a channel of NIO, it ignores interrupts. Its
 * buffers must have arrays. If it is set not to block, a read or write that would have to gives 0.
 */
public interface Descriptor extends SeekableByteChannel {
  /** The most bytes that a pipe is sure to take without blocking once it is writable. */
  int PIPE_BUFFER = 4096;

  Descriptor duplicate() throws IOException;

  /** Applies to the duplicates too, those of child processes among them. */
  void setBlocking(boolean blocking) throws IOException;

  /** Waits up to this long until a read would not block. */
  boolean awaitReadable(int millis);

  /** Waits up to this long until a write would not block. */
  boolean awaitWritable(int millis);

  /**
   * Whether a read would not block. If it would, another thread runs the action when that may have
   * changed. Only the action given last is kept.
   */
  boolean isReadable(Runnable onChange);

  /** As {@link #isReadable}, for a write. */
  boolean isWritable(Runnable onChange);

  /** The terminal or serial port behind it, or null if it is none. */
  @Nullable Terminal terminal();
}
