package org.piniontcl.commands.io.device;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.commands.io.event.EventLoop;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.posix.Descriptor;

/** The host's standard input. */
public final class HostInput extends HostDevice {
  private final InputStream stream;
  private final StreamReader reader;
  private boolean blocking = true;

  public HostInput(EventLoop loop, InputStream stream) {
    super(loop, stream);
    this.stream = stream;
    this.reader = new StreamReader(loop, stream);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException, TclException {
    if (blocking || watchable() == null) {
      return reader.read(bytes, offset, length, blocking);
    }
    return isReady(Direction.READ) ? stream.read(bytes, offset, length) : 0;
  }

  @Override
  public int write(byte[] bytes, int offset, int length) throws IOException {
    throw PosixError.EBADF.exception();
  }

  @Override
  public void setBlocking(boolean mode) {
    blocking = mode;
  }

  @Override
  public boolean isReady(Direction side) {
    Descriptor descriptor = watchable();
    return descriptor == null ? reader.isReady() : descriptor.isReadable(loop::wake);
  }

  /**
   * The descriptor to wait on, if there is one and need of it. The reader can wait only by reading,
   * and so takes input that may be meant for a child.
   */
  private @Nullable Descriptor watchable() {
    return standard != null && stream instanceof FileInputStream && reader.wouldWaitAnew()
        ? standard.descriptor()
        : null;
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
  public ChildConnection lend(Direction side) {
    // A thread that waited on the host's stream would take input that the child never asked for.
    Lease.Transfer available =
        (bytes, offset, length) ->
            stream.available() > 0 ? stream.read(bytes, offset, length) : END;
    ChildConnection copy = new Lease(() -> {}).source(available, () -> {});
    return lendOr(copy);
  }
}
