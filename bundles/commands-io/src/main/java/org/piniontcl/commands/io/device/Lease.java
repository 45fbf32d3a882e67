package org.piniontcl.commands.io.device;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

/** Keeps a resource open until its channel and every child process that borrowed it are done. */
public final class Lease {
  /** Moves bytes as {@link InputStream#read(byte[], int, int)} does, in either direction. */
  public interface Transfer {
    int move(byte[] bytes, int offset, int length) throws IOException;
  }

  private final AtomicInteger holders = new AtomicInteger(1);
  private final Closeable resource;

  public Lease(Closeable resource) {
    this.resource = resource;
  }

  /** Gives up the channel's own hold. */
  public void release() throws IOException {
    if (holders.decrementAndGet() == 0) {
      resource.close();
    }
  }

  /** Takes a hold, and gives what releases it, however often it is called. */
  private Closeable hold(Closeable onRelease) {
    holders.incrementAndGet();
    AtomicBoolean released = new AtomicBoolean();
    return () -> {
      if (!released.getAndSet(true)) {
        onRelease.close();
        release();
      }
    };
  }

  /** A stream that holds the lease. Closing it runs {@code abort}, to end a read under way. */
  public ChildConnection.Source source(Transfer read, Closeable abort) {
    return new ChildConnection.Source(new LeasedInput(read, hold(abort)));
  }

  /** A stream that holds the lease until it is closed, which also runs {@code onClose}. */
  public ChildConnection.Sink sink(Transfer write, Closeable onClose) {
    return new ChildConnection.Sink(new LeasedOutput(write, hold(onClose)));
  }

  private static final class LeasedInput extends InputStream {
    private final Transfer transfer;
    private final Closeable hold;

    LeasedInput(Transfer transfer, Closeable hold) {
      this.transfer = transfer;
      this.hold = hold;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 1 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      return transfer.move(bytes, offset, length);
    }

    @Override
    public void close() throws IOException {
      hold.close();
    }
  }

  private static final class LeasedOutput extends OutputStream {
    private final Transfer transfer;
    private final Closeable hold;

    LeasedOutput(Transfer transfer, Closeable hold) {
      this.transfer = transfer;
      this.hold = hold;
    }

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      for (int done = 0; done < length; ) {
        done += transfer.move(bytes, offset + done, length - done);
      }
    }

    @Override
    public void close() throws IOException {
      hold.close();
    }
  }
}
