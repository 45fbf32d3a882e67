package org.piniontcl.commands.io.device;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.ByteChannel;
import java.nio.channels.SelectableChannel;
import org.piniontcl.api.TclException;
import org.piniontcl.commands.io.event.EventLoop;
import org.piniontcl.spi.interp.InterpInternals;

/** Java streams as a device. They can only block, so other threads wait for them. */
public class StreamDevice implements Device {
  private final StreamReader reader;
  private final StreamWriter writer;
  private final Closeable input;
  private boolean blocking = true;
  private boolean inputOpen = true;
  private boolean outputOpen = true;

  public StreamDevice(EventLoop loop, InputStream in, OutputStream out) {
    this(loop, in::read, flushing(out), in, out);
  }

  /** Takes how to read and write, and what closes each side. */
  protected StreamDevice(
      EventLoop loop,
      Lease.Transfer read,
      Lease.Transfer write,
      Closeable input,
      Closeable output) {
    Lease unowned = new Lease(() -> {});
    this.reader = new StreamReader(loop, unowned.source(guarded(read), () -> {}).stream());
    this.writer =
        new StreamWriter(
            loop, unowned.sink(guarded(write), () -> {}).stream(), guardedClose(output));
    this.input = guardedClose(input);
  }

  /** A device for bytes whose two sides close together. */
  public static StreamDevice of(EventLoop loop, ByteChannel bytes) throws IOException {
    if (bytes instanceof SelectableChannel selectable) {
      selectable.configureBlocking(true);
    }
    Lease lease = new Lease(bytes);
    Lease.Transfer read = reading(bytes);
    return new StreamDevice(
        loop, read, writing(bytes), lease.source(read, () -> {}).stream(), lease::release);
  }

  protected static Lease.Transfer reading(ByteChannel channel) {
    return (bytes, offset, length) -> channel.read(ByteBuffer.wrap(bytes, offset, length));
  }

  protected static Lease.Transfer writing(ByteChannel channel) {
    return (bytes, offset, length) -> channel.write(ByteBuffer.wrap(bytes, offset, length));
  }

  private static Lease.Transfer flushing(OutputStream out) {
    return (bytes, offset, length) -> {
      out.write(bytes, offset, length);
      out.flush();
      return length;
    };
  }

  /** An unchecked exception would end the waiting thread unheard, and leave the script waiting. */
  private static Lease.Transfer guarded(Lease.Transfer transfer) {
    return (bytes, offset, length) -> {
      try {
        return transfer.move(bytes, offset, length);
      } catch (RuntimeException | LinkageError failure) {
        throw new IOException(failure.toString(), failure);
      }
    };
  }

  private static Closeable guardedClose(Closeable side) {
    return () -> {
      try {
        side.close();
      } catch (RuntimeException | LinkageError failure) {
        throw new IOException(failure.toString(), failure);
      }
    };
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
    try {
      closeSide(Direction.WRITE);
    } finally {
      closeSide(Direction.READ);
    }
  }

  @Override
  public boolean canCloseSide() {
    return true;
  }

  @Override
  public void closeSide(Direction side) throws IOException {
    if (side == Direction.READ && inputOpen) {
      inputOpen = false;
      input.close();
    } else if (side == Direction.WRITE && outputOpen) {
      outputOpen = false;
      writer.close();
      writer.finishBeforeLoopCloses();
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
}
