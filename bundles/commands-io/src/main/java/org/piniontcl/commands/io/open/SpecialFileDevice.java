package org.piniontcl.commands.io.open;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ByteChannel;
import java.nio.file.Path;
import org.piniontcl.api.TclException;
import org.piniontcl.commands.io.device.ChildConnection;
import org.piniontcl.commands.io.device.Device;
import org.piniontcl.commands.io.device.Direction;
import org.piniontcl.commands.io.device.Lease;
import org.piniontcl.commands.io.device.Origin;
import org.piniontcl.commands.io.device.StreamReader;
import org.piniontcl.commands.io.device.StreamWriter;
import org.piniontcl.commands.io.event.EventLoop;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.interp.InterpInternals;

/** A named pipe or a terminal, where there is no POSIX layer. */
final class SpecialFileDevice implements Device {
  private final Path path;
  private final ByteChannel file;
  private final StreamReader reader;
  private final StreamWriter writer;
  private final boolean readsElsewhere;
  private boolean blocking = true;

  /**
   * A file channel reads or writes, but not both at once. So one that is open for both has a second
   * for the output.
   */
  SpecialFileDevice(EventLoop loop, Path path, ByteChannel file, ByteChannel output) {
    this.path = path;
    this.file = file;
    reader =
        new StreamReader(
            loop,
            new Lease(file)
                    .source(
                        (bytes, at, count) -> file.read(ByteBuffer.wrap(bytes, at, count)), file)
                    .stream());
    writer = new StreamWriter(loop, java.nio.channels.Channels.newOutputStream(output), output);
    readsElsewhere = file != output;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException, TclException {
    return reader.read(bytes, offset, length, blocking);
  }

  @Override
  public int write(byte[] bytes, int offset, int length) throws IOException, TclException {
    return writer.write(bytes, offset, length, blocking);
  }

  @Override
  public void close() throws IOException {
    writer.close();
    if (readsElsewhere) {
      file.close();
    }
  }

  @Override
  public void setBlocking(boolean mode) {
    blocking = mode;
  }

  @Override
  public boolean isReady(Direction side) {
    return side == Direction.READ ? reader.isReady() : writer.isReady();
  }

  @Override
  public boolean canMove() {
    return true;
  }

  @Override
  public void moveTo(InterpInternals user, EventLoop destination) {
    reader.moveTo(destination);
    writer.moveTo(destination);
  }

  @Override
  public long seek(long offset, Origin origin) throws IOException {
    throw PosixError.ESPIPE.exception();
  }

  @Override
  public ChildConnection lend(Direction side) {
    return new ChildConnection.NamedFile(
        path, side == Direction.READ ? ChildConnection.Use.READ : ChildConnection.Use.APPEND);
  }
}
