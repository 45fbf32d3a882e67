package org.piniontcl.commands.io.device;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.piniontcl.api.TclException;
import org.piniontcl.commands.io.event.EventLoop;
import org.piniontcl.spi.host.PosixError;

/** The host's standard output or error, which is flushed but never closed. */
public final class HostOutput implements Device {
  /** How long a non-blocking channel may take no output before an exit gives up on it. */
  public static final long PATIENCE_MILLIS = 100;

  private final EventLoop loop;
  private final OutputStream stream;
  private final StreamWriter writer;
  private boolean blocking = true;

  public HostOutput(EventLoop loop, OutputStream stream) {
    this.loop = loop;
    this.stream = stream;
    this.writer = new StreamWriter(loop, stream, () -> {});
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    throw PosixError.EBADF.exception();
  }

  @Override
  public int write(byte[] bytes, int offset, int length) throws IOException, TclException {
    if (!blocking || !writer.isIdle()) {
      return writer.write(bytes, offset, length, blocking);
    }
    // Some hosts tell streams apart by the writing thread, and some break if it is interrupted.
    boolean interrupted = Thread.interrupted();
    try {
      writer.writeNow(bytes, offset, length);
      return length;
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  @Override
  public void close() throws TclException {
    loop.await(writer::isIdle, blocking ? Long.MAX_VALUE : PATIENCE_MILLIS);
  }

  @Override
  public void setBlocking(boolean mode) {
    blocking = mode;
  }

  @Override
  public boolean isReady(Direction side) {
    return writer.isReady();
  }

  @Override
  public boolean canSeek() {
    return stream instanceof FileOutputStream;
  }

  @Override
  public long seek(long offset, Origin origin) throws IOException {
    if (!(stream instanceof FileOutputStream file)) {
      throw PosixError.ESPIPE.exception();
    }
    return FileDevice.seek(file.getChannel(), offset, origin);
  }

  @Override
  public ChildConnection lend(Direction side) throws IOException {
    FileDescriptor descriptor = stream instanceof FileOutputStream file ? file.getFD() : null;
    if (stream == System.out || descriptor == FileDescriptor.out) {
      return new ChildConnection.Inherited(1, writer.lend());
    } else if (stream == System.err || descriptor == FileDescriptor.err) {
      return new ChildConnection.Inherited(2, writer.lend());
    }
    return writer.lend();
  }
}
