package org.piniontcl.commands.io.open;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.ClosedChannelException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.piniontcl.api.TclException;
import org.piniontcl.commands.io.device.ByteQueue;
import org.piniontcl.commands.io.device.ChildConnection;
import org.piniontcl.commands.io.device.Device;
import org.piniontcl.commands.io.device.Direction;
import org.piniontcl.commands.io.device.Lease;
import org.piniontcl.commands.io.device.Origin;
import org.piniontcl.commands.io.event.EventLoop;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.interp.InterpInternals;

/**
 * A pipe where there is no POSIX layer. Interpreters use its ends as devices, and the threads that
 * serve child processes borrow them as streams.
 */
final class MemoryPipe {
  private static final int CAPACITY = 1 << 16;

  private final ByteQueue bytes = new ByteQueue();
  private final End readEnd;
  private final End writeEnd;
  private boolean noReaders;
  private boolean noWriters;

  MemoryPipe(EventLoop loop) {
    readEnd = new End(Direction.READ, loop);
    writeEnd = new End(Direction.WRITE, loop);
  }

  End readEnd() {
    return readEnd;
  }

  End writeEnd() {
    return writeEnd;
  }

  private synchronized boolean isReady(Direction side) {
    return side == Direction.READ
        ? noWriters || !bytes.isEmpty()
        : noReaders || bytes.size() < CAPACITY;
  }

  private synchronized int take(byte[] into, int offset, int length) {
    if (bytes.isEmpty()) {
      return noWriters ? Device.END : 0;
    }
    changed();
    return bytes.take(into, offset, length);
  }

  private synchronized int put(byte[] from, int offset, int length) throws IOException {
    if (noReaders) {
      throw PosixError.EPIPE.exception();
    }
    int count = Math.min(length, CAPACITY - bytes.size());
    bytes.add(from, offset, count);
    changed();
    return count;
  }

  private synchronized void shut(Direction side) {
    noReaders |= side == Direction.READ;
    noWriters |= side == Direction.WRITE;
    changed();
  }

  private synchronized void changed() {
    notifyAll();
    readEnd.loop.wake();
    writeEnd.loop.wake();
  }

  /** For a thread that has borrowed an end. */
  private synchronized int transfer(
      Direction side, AtomicBoolean aborted, byte[] data, int offset, int length)
      throws IOException {
    try {
      while (!isReady(side) && !aborted.get()) {
        wait();
      }
    } catch (InterruptedException interrupt) {
      throw new InterruptedIOException();
    }
    if (aborted.get()) {
      throw new ClosedChannelException();
    }
    return side == Direction.READ ? take(data, offset, length) : put(data, offset, length);
  }

  /** One end of the pipe. */
  final class End implements Device {
    private final Direction side;
    private final Lease lease;
    private volatile EventLoop loop;
    private boolean blocking = true;

    private End(Direction side, EventLoop loop) {
      this.loop = loop;
      this.side = side;
      this.lease = new Lease(() -> shut(side));
    }

    @Override
    public int read(byte[] data, int offset, int length) throws TclException {
      int count;
      while ((count = take(data, offset, length)) == 0 && blocking) {
        loop.await(() -> isReady(side));
      }
      return count;
    }

    @Override
    public int write(byte[] data, int offset, int length) throws IOException, TclException {
      int count;
      while ((count = put(data, offset, length)) == 0 && blocking) {
        loop.await(() -> isReady(side));
      }
      return count;
    }

    @Override
    public void close() throws IOException {
      lease.release();
    }

    @Override
    public void setBlocking(boolean mode) {
      blocking = mode;
    }

    @Override
    public boolean isReady(Direction asked) {
      return MemoryPipe.this.isReady(asked);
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
    public long seek(long offset, Origin origin) throws IOException {
      throw PosixError.ESPIPE.exception();
    }

    @Override
    public ChildConnection lend(Direction asked) {
      AtomicBoolean aborted = new AtomicBoolean();
      Lease.Transfer transfer =
          (data, offset, length) -> transfer(side, aborted, data, offset, length);
      Closeable abort =
          () -> {
            aborted.set(true);
            changed();
          };
      return side == Direction.READ ? lease.source(transfer, abort) : lease.sink(transfer, abort);
    }
  }
}
