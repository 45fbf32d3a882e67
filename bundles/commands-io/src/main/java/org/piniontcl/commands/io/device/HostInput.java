package org.piniontcl.commands.io.device;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.piniontcl.api.TclException;
import org.piniontcl.commands.io.event.EventLoop;
import org.piniontcl.spi.host.PosixError;

/** The host's standard input, which is never closed. */
public final class HostInput implements Device {
  private final InputStream stream;
  private final StreamReader reader;
  private boolean blocking = true;

  public HostInput(EventLoop loop, InputStream stream) {
    this.stream = stream;
    this.reader = new StreamReader(loop, stream);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException, TclException {
    return reader.read(bytes, offset, length, blocking);
  }

  @Override
  public int write(byte[] bytes, int offset, int length) throws IOException {
    throw PosixError.EBADF.exception();
  }

  @Override
  public void close() {}

  @Override
  public void setBlocking(boolean mode) {
    blocking = mode;
  }

  @Override
  public boolean isReady(Direction side) {
    return reader.isReady();
  }

  public void discard() {
    reader.discard();
  }

  @Override
  public boolean canSeek() {
    return stream instanceof FileInputStream;
  }

  @Override
  public long seek(long offset, Origin origin) throws IOException {
    if (!(stream instanceof FileInputStream file)) {
      throw PosixError.ESPIPE.exception();
    }
    long distance = origin == Origin.CURRENT ? offset - reader.ahead() : offset;
    long position = FileDevice.seek(file.getChannel(), distance, origin);
    reader.discard();
    return position;
  }

  @Override
  public ChildConnection lend(Direction side) throws IOException {
    // A thread that waited on the host's stream would take input that the child never asked for.
    Lease.Transfer available =
        (bytes, offset, length) ->
            stream.available() > 0 ? stream.read(bytes, offset, length) : END;
    ChildConnection copy = new Lease(() -> {}).source(available, () -> {});
    boolean own =
        stream == System.in
            || (stream instanceof FileInputStream file && file.getFD() == FileDescriptor.in);
    return own ? new ChildConnection.Inherited(0, copy) : copy;
  }
}
