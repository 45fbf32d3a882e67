package org.piniontcl.api;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ByteChannel;

/**
 * A layer that changes a channel's bytes on their way in and out: see {@link Channel#push}.
 *
 * <p>Each method gets the layer {@code below}, which it may both read and write. A read there
 * blocks if the channel's {@code -blocking} says so, and otherwise gives 0. A write takes all the
 * bytes, and buffers them if need be. The message of an {@link IOException} becomes that of the Tcl
 * error.
 *
 * @since 1.1
 */
public interface Transform {
  /**
   * Puts input in the buffer. On a blocking channel it is called again if it has read from below
   * and yet gives 0.
   *
   * @return how many bytes it put there: -1 at the end, and 0 if it has none yet
   */
  int read(ByteChannel below, ByteBuffer into) throws IOException;

  /** Takes all the bytes that remain in the buffer, which it may change but must not keep. */
  void write(ByteChannel below, ByteBuffer bytes) throws IOException;

  /**
   * Whether a read would give something without reading below, which makes the channel readable.
   */
  default boolean hasBufferedInput() {
    return false;
  }

  /** Writes what it still holds, as it is popped or the channel closes. It cannot close below. */
  default void close(ByteChannel below) throws IOException {}
}
