package org.piniontcl.commands.io.device;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.commands.io.event.EventLoop;
import org.piniontcl.commands.io.posix.TerminalOptions;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.posix.Descriptor;

/**
 * A pipe, a terminal or another file that may block, on a real descriptor. It reads only when a
 * script does, so that a child that shares the descriptor loses nothing.
 */
public final class DescriptorDevice implements Device {
  /**
   * How long a blocked operation waits in the system, where nothing can stop it. Most waits are
   * shorter, and so need no second thread.
   */
  public static final int DIRECT_WAIT_MILLIS = 10;

  private final Descriptor descriptor;
  private final @Nullable TerminalOptions terminal;
  private final boolean seekable;
  private EventLoop loop;
  private boolean blocking = true;

  public DescriptorDevice(
      EventLoop loop, Descriptor descriptor, @Nullable TerminalOptions terminal, boolean seekable) {
    this.loop = loop;
    this.descriptor = descriptor;
    this.terminal = terminal;
    this.seekable = seekable;
  }

  public static DescriptorDevice ofPipe(EventLoop loop, Descriptor end) {
    return new DescriptorDevice(loop, end, null, false);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException, TclException {
    long patience = terminal == null ? Long.MAX_VALUE : terminal.timeoutMillis();
    int count;
    do {
      if (blocking
          && !descriptor.awaitReadable(DIRECT_WAIT_MILLIS)
          && !loop.await(() -> isReady(Direction.READ), patience)) {
        return END;
      }
      count = descriptor.read(ByteBuffer.wrap(bytes, offset, length));
    } while (count == 0 && blocking);
    return count;
  }

  @Override
  public int write(byte[] bytes, int offset, int length) throws IOException, TclException {
    if (!blocking) {
      return descriptor.write(ByteBuffer.wrap(bytes, offset, length));
    }
    int count;
    do {
      if (!descriptor.awaitWritable(DIRECT_WAIT_MILLIS)) {
        loop.await(() -> isReady(Direction.WRITE));
      }
      // A longer write could block in the system.
      int sure = Math.min(length, Descriptor.PIPE_BUFFER);
      count = descriptor.write(ByteBuffer.wrap(bytes, offset, sure));
    } while (count == 0);
    return count;
  }

  @Override
  public void close() throws IOException {
    if (terminal != null) {
      terminal.beforeClose();
    }
    descriptor.close();
  }

  @Override
  public void setBlocking(boolean mode) throws IOException {
    descriptor.setBlocking(mode);
    blocking = mode;
  }

  @Override
  public boolean isReady(Direction side) {
    return side == Direction.READ
        ? descriptor.isReadable(loop::wake)
        : descriptor.isWritable(loop::wake);
  }

  @Override
  public boolean canMove() {
    return true;
  }

  @Override
  public void moveTo(InterpInternals user, EventLoop destination) {
    loop = destination;
  }

  @Override
  public boolean canSeek() {
    return seekable;
  }

  @Override
  public long seek(long offset, Origin origin) throws IOException {
    return FileDevice.seek(descriptor, offset, origin);
  }

  @Override
  public @Nullable TerminalOptions terminal() {
    return terminal;
  }

  @Override
  public Translation nativeTranslation() {
    return terminal == null ? Translation.PLATFORM : Translation.CRLF;
  }

  @Override
  public ChildConnection lend(Direction side) throws IOException {
    return new ChildConnection.Shared(descriptor.duplicate());
  }
}
