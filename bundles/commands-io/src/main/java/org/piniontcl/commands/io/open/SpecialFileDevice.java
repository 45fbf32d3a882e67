package org.piniontcl.commands.io.open;

import java.io.IOException;
import java.nio.channels.ByteChannel;
import java.nio.file.Path;
import org.piniontcl.commands.io.device.ChildConnection;
import org.piniontcl.commands.io.device.Direction;
import org.piniontcl.commands.io.device.Origin;
import org.piniontcl.commands.io.device.StreamDevice;
import org.piniontcl.commands.io.event.EventLoop;
import org.piniontcl.spi.host.PosixError;

/** A named pipe or a terminal, where there is no POSIX layer. */
final class SpecialFileDevice extends StreamDevice {
  private final Path path;

  /**
   * A file channel reads or writes, but not both at once. So one that is open for both has a second
   * for the output.
   */
  SpecialFileDevice(EventLoop loop, Path path, ByteChannel file, ByteChannel output) {
    // The output side closes a file that both use, once it has written all.
    super(loop, reading(file), writing(output), file == output ? () -> {} : file, output);
    this.path = path;
  }

  @Override
  public boolean canCloseSide() {
    return false;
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
