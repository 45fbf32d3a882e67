package org.piniontcl.commands.io.channel;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.ByteChannel;
import java.nio.channels.SeekableByteChannel;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Transform;
import org.piniontcl.commands.io.device.Device;
import org.piniontcl.commands.io.device.Direction;
import org.piniontcl.commands.io.device.JavaTransform;
import org.piniontcl.commands.io.device.StreamDevice;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.interp.ThreadAccess;

/** One interpreter's channel, as the public API shows it. */
final class ChannelAccess implements org.piniontcl.api.Channel {
  private static final String KIND = "stream";

  private final ChannelTable table;
  private final Channel channel;
  private final String name;

  private interface Operation {
    void run() throws TclException;
  }

  ChannelAccess(ChannelTable table, Channel channel) {
    this.table = table;
    this.channel = channel;
    this.name = channel.name();
  }

  static ChannelAccess open(ChannelTable table, ByteChannel bytes) throws TclException {
    if (bytes instanceof SeekableByteChannel file) {
      return new ChannelAccess(table, table.find(table.adopt(file)));
    }
    try {
      Device device = StreamDevice.of(table.family().loop(), bytes);
      return new ChannelAccess(table, table.create(KIND, device, Direction.BOTH));
    } catch (IOException failure) {
      throw PosixError.error("couldn't create channel", failure);
    }
  }

  static ChannelAccess open(
      ChannelTable table, @Nullable InputStream in, @Nullable OutputStream out) {
    if (in == null && out == null) {
      throw new IllegalArgumentException("a channel needs at least one stream");
    }
    Device device =
        new StreamDevice(
            table.family().loop(),
            Objects.requireNonNullElseGet(in, InputStream::nullInputStream),
            Objects.requireNonNullElseGet(out, OutputStream::nullOutputStream));
    return new ChannelAccess(
        table, table.create(KIND, device, Direction.setOf(in != null, out != null)));
  }

  /** Does the work inside the interpreter, if that still has this very channel. */
  private <T> T inside(ThreadAccess.Work<T, TclException> work) throws TclException {
    return table
        .events()
        .interp()
        .turns()
        .exclusively(
            () -> {
              if (table.find(name) != channel) {
                throw ChannelTable.notFound(name);
              }
              return work.perform();
            });
  }

  private void run(Operation operation) throws TclException {
    inside(
        () -> {
          operation.run();
          return channel;
        });
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int read(ByteBuffer into) throws TclException {
    return inside(
        () -> {
          byte[] bytes = channel.require(Direction.READ).readBytes(into.remaining());
          into.put(bytes);
          return bytes.length == 0 && channel.reader().isEof() ? Device.END : bytes.length;
        });
  }

  @Override
  public void write(ByteBuffer from) throws TclException {
    run(
        () -> {
          channel.require(Direction.WRITE);
          byte[] bytes = new byte[from.remaining()];
          from.get(bytes);
          channel.writeBytes(bytes);
        });
  }

  @Override
  public void flush() throws TclException {
    run(() -> channel.require(Direction.WRITE).flush());
  }

  @Override
  public void close() throws TclException {
    run(() -> table.close(channel));
  }

  @Override
  public void push(Transform transform) throws TclException {
    run(() -> channel.push(new JavaTransform(Objects.requireNonNull(transform, "transform"))));
  }

  @Override
  public Detached detach() throws TclException {
    return inside(() -> new DetachedChannel(table, channel));
  }
}
