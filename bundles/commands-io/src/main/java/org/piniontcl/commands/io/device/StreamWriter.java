package org.piniontcl.commands.io.device;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.commands.io.event.EventLoop;
import org.piniontcl.spi.host.PosixError;

/**
 * Writes to a stream that can only block, without blocking the interpreter's thread: another thread
 * does it, from a queue that stands in for the system's buffer.
 */
public final class StreamWriter {
  private static final int CAPACITY = 1 << 16;

  /** How long a non-blocking write waits to see its bytes go, which they nearly always do. */
  private static final long SETTLE_MILLIS = 10;

  private static final long CLOSING_PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(2);

  private volatile EventLoop loop;
  private final OutputStream stream;
  private final Lease lease;
  private final ByteQueue queue = new ByteQueue();
  private boolean writing;
  private boolean closeWhenIdle;
  private @Nullable IOException failure;

  /** Takes what is to be done when neither the channel nor any borrower needs the stream. */
  public StreamWriter(EventLoop loop, OutputStream stream, Closeable onClose) {
    this.loop = loop;
    this.stream = stream;
    this.lease = new Lease(onClose);
  }

  /** As {@link Device#write}. */
  public int write(byte[] bytes, int offset, int length, boolean blocking)
      throws IOException, TclException {
    if (blocking) {
      loop.await(this::isIdle);
    }
    boolean wasIdle = isIdle();
    int count = enqueue(bytes, offset, length);
    if (wasIdle) {
      loop.await(this::isIdle, blocking ? Long.MAX_VALUE : SETTLE_MILLIS);
    }
    throwFailure();
    return count;
  }

  private synchronized int enqueue(byte[] bytes, int offset, int length) throws IOException {
    throwFailure();
    int count = Math.min(length, CAPACITY - queue.size());
    queue.add(bytes, offset, count);
    if (!writing) {
      writing = true;
      loop.inBackground(this::drain);
    }
    return count;
  }

  private synchronized void throwFailure() throws IOException {
    IOException thrown = failure;
    failure = null;
    if (thrown != null) {
      throw thrown;
    }
  }

  /** Writes on the calling thread. */
  void writeNow(byte[] bytes, int offset, int length) throws IOException {
    stream.write(bytes, offset, length);
    stream.flush();
    if (stream instanceof PrintStream printer && printer.checkError()) {
      // It does not tell what went wrong, and this is the likeliest.
      throw PosixError.EPIPE.exception();
    }
  }

  private void drain() {
    for (byte[] bytes = next(); bytes.length > 0; bytes = next()) {
      try {
        writeNow(bytes, 0, bytes.length);
      } catch (IOException thrown) {
        synchronized (this) {
          failure = thrown;
          queue.clear();
        }
      }
    }
  }

  private synchronized byte[] next() {
    writing = !queue.isEmpty();
    if (!writing && closeWhenIdle) {
      try {
        lease.release();
      } catch (IOException thrown) {
        failure = thrown;
      }
    }
    loop.wake();
    notifyAll();
    return queue.take(queue.size());
  }

  synchronized boolean isIdle() {
    return !writing;
  }

  public synchronized boolean isReady() {
    return queue.size() < CAPACITY;
  }

  public ChildConnection lend() {
    return lease.sink(
        (bytes, offset, length) -> {
          writeNow(bytes, offset, length);
          return length;
        },
        () -> {});
  }

  /** Closes the stream once the queue has gone. */
  public synchronized void close() throws IOException {
    closeWhenIdle = true;
    if (!writing) {
      lease.release();
    }
  }

  /** Keeps an interpreter that closes soon from interrupting the rest of the queue. */
  void finishBeforeLoopCloses() {
    if (!isIdle()) {
      loop.finishInBackground(this::awaitIdle);
    }
  }

  private synchronized void awaitIdle() {
    long deadline = System.nanoTime() + CLOSING_PATIENCE_NANOS;
    try {
      while (writing && deadline - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Serves another event loop from now on. */
  public void moveTo(EventLoop destination) {
    loop = destination;
  }
}
