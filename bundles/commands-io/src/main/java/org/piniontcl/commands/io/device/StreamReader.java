package org.piniontcl.commands.io.device;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.commands.io.event.EventLoop;

/**
 * Reads a stream that can only block, without blocking the interpreter's thread. It takes nothing
 * from the stream until asked, since a child process or the host may want what comes next.
 */
public final class StreamReader {
  private static final int CHUNK = 4096;

  private volatile EventLoop loop;
  private final InputStream stream;
  private final ByteQueue arrived = new ByteQueue();
  private boolean reading;
  private boolean ended;
  private @Nullable IOException failure;

  public StreamReader(EventLoop loop, InputStream stream) {
    this.loop = loop;
    this.stream = stream;
  }

  /** As {@link Device#read}. */
  public int read(byte[] bytes, int offset, int length, boolean blocking)
      throws IOException, TclException {
    if (blocking) {
      loop.await(this::isReady);
    }
    synchronized (this) {
      if (!isReady()) {
        return 0;
      } else if (!arrived.isEmpty()) {
        return arrived.take(bytes, offset, length);
      } else if (failure != null) {
        IOException thrown = failure;
        failure = null;
        throw thrown;
      } else if (ended) {
        // A terminal may give more after an end.
        ended = false;
        return Device.END;
      }
    }
    return stream.read(bytes, offset, length);
  }

  /**
   * Whether a read would not block. If it would, a thread waits for the stream and wakes the loop.
   */
  public synchronized boolean isReady() {
    if (!arrived.isEmpty() || ended || failure != null) {
      return true;
    } else if (reading) {
      return false;
    }
    reading = !hasBytes();
    if (reading) {
      loop.inBackground(this::readOnce);
    }
    return !reading;
  }

  /** Whether {@link #isReady} would start a thread. */
  synchronized boolean wouldWaitAnew() {
    return arrived.isEmpty() && !ended && failure == null && !reading && !hasBytes();
  }

  private boolean hasBytes() {
    try {
      return stream.available() > 0;
    } catch (IOException unknown) {
      return false;
    }
  }

  private void readOnce() {
    byte[] bytes = new byte[CHUNK];
    int count = 0;
    IOException error = null;
    try {
      count = stream.read(bytes);
    } catch (IOException thrown) {
      error = thrown;
    }
    synchronized (this) {
      arrived.add(bytes, 0, Math.max(count, 0));
      ended = count < 0;
      failure = error;
      reading = false;
    }
    loop.wake();
  }

  /** Forgets what was read ahead, and tells how much that was. */
  synchronized int discard() {
    int count = arrived.size();
    arrived.clear();
    ended = false;
    return count;
  }

  synchronized int ahead() {
    return arrived.size();
  }

  /** Serves another event loop from now on. */
  public void moveTo(EventLoop destination) {
    loop = destination;
  }
}
