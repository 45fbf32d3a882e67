package org.piniontcl.launcher;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Standard input on a terminal that scripts share with the line editor. A read that Ctrl-C leaves
 * waiting would take the next command's first key, so each has a channel that can be closed under
 * it. As a stream on the process's own descriptor, it is inherited by the children of {@code exec}.
 */
final class Keyboard extends FileInputStream {
  private final Path device = Path.of("/dev/tty");
  private volatile @Nullable FileChannel reading;

  Keyboard() {
    super(FileDescriptor.in);
  }

  @Override
  public int read(byte[] bytes) throws IOException {
    if (!Files.isReadable(device)) {
      return super.read(bytes);
    }
    try (FileChannel channel = FileChannel.open(device)) {
      reading = channel;
      return channel.read(ByteBuffer.wrap(bytes));
    } catch (ClosedChannelException released) {
      return 0;
    }
  }

  /** Ends the read that is waiting, if any is. */
  void release() {
    FileChannel channel = reading;
    try {
      if (channel != null) {
        channel.close();
      }
    } catch (IOException e) {
      // The terminal has gone, which the editor finds too.
    }
  }
}
