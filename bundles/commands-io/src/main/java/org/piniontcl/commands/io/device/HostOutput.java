package org.piniontcl.commands.io.device;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.piniontcl.api.TclException;
import org.piniontcl.commands.io.event.EventLoop;
import org.piniontcl.spi.host.PosixError;

/** The host's standard output or error, which is flushed at every write. */
public final class HostOutput extends HostDevice {
  /** How long a non-blocking channel may take no output before an exit gives up on it. */
  public static final long PATIENCE_MILLIS = 100;

  private final OutputStream stream;
  private final StreamWriter writer;
  private boolean blocking = true;

  public HostOutput(EventLoop loop, OutputStream stream) {
    super(loop, stream);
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
  public void close() throws IOException, TclException {
    // A stream that has not yet taken everything is left open for the rest.
    if (loop.await(writer::isIdle, blocking ? Long.MAX_VALUE : PATIENCE_MILLIS)) {
      super.close();
    } else if (standard != null) {
      standard.release();
    }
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
  public ChildConnection lend(Direction side) {
    return lendOr(writer.lend());
  }
}
