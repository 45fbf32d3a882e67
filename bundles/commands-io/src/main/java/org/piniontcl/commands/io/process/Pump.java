package org.piniontcl.commands.io.process;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.atomic.AtomicInteger;
import org.piniontcl.api.TclException;
import org.piniontcl.commands.io.event.EventLoop;

/** Copies between a child process and a stream, on a thread of its own, and then closes both. */
final class Pump implements Runnable {
  private static final int CHUNK = 1 << 15;

  /** How long a pump may be idle before its input is taken to be held by some other process. */
  private static final long GRACE_MILLIS = 200;

  private volatile EventLoop loop;
  private final InputStream from;
  private final OutputStream to;
  private final AtomicInteger chunks = new AtomicInteger();
  private volatile boolean done;

  Pump(EventLoop loop, InputStream from, OutputStream to) {
    this.loop = loop;
    this.from = from;
    this.to = to;
  }

  @Override
  public void run() {
    // When a process exits the JDK takes this lock and closes the stream, which would cut off the
    // output of the processes that it left running.
    synchronized (from) {
      try (to;
          from) {
        byte[] bytes = new byte[CHUNK];
        for (int count; (count = from.read(bytes)) >= 0; chunks.incrementAndGet()) {
          to.write(bytes, 0, count);
          to.flush();
        }
      } catch (IOException broken) {
        // Closing both is how the other party to a broken pipe hears of it.
      }
    }
    done = true;
    loop.wake();
  }

  /** Waits for what a process that has exited wrote last. */
  void awaitOutput() throws TclException {
    int before;
    do {
      before = chunks.get();
    } while (!loop.await(() -> done, GRACE_MILLIS) && chunks.get() != before);
  }

  /** Serves another event loop from now on. */
  void moveTo(EventLoop destination) {
    loop = destination;
  }
}
