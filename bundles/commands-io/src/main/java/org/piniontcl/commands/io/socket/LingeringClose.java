package org.piniontcl.commands.io.socket;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.concurrent.TimeUnit;

/**
 * Ends a socket's output, and closes it when the peer has closed too. The system answers input that
 * nobody reads, such as the session tickets of TLS 1.3, by resetting the connection, and that drops
 * the output which is still on its way.
 */
final class LingeringClose implements Runnable {
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(2);
  private static final int BUFFER_BYTES = 4096;

  private final SocketChannel socket;

  /** The socket must be in non-blocking mode. */
  LingeringClose(SocketChannel socket) {
    this.socket = socket;
  }

  @Override
  public void run() {
    try (socket;
        Selector selector = Selector.open()) {
      socket.shutdownOutput().register(selector, SelectionKey.OP_READ);
      discardInput(selector);
    } catch (IOException peerIsGone) {
      // There is nothing left to wait for.
    }
  }

  private void discardInput(Selector selector) throws IOException {
    ByteBuffer ignored = ByteBuffer.allocate(BUFFER_BYTES);
    long deadline = System.nanoTime() + PATIENCE_NANOS;
    while (socket.read(ignored.clear()) >= 0) {
      long millisLeft = TimeUnit.NANOSECONDS.toMillis(deadline - System.nanoTime());
      if (millisLeft <= 0) {
        return;
      }
      selector.select(key -> {}, millisLeft);
    }
  }
}
