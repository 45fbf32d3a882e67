package org.piniontcl.gogo.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.Arrays;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/**
 * Reads a command's input on a thread that lasts as long as the command. Gogo's pipes break when
 * the thread that last read them ends, and a read that is left waiting must not outlive its
 * command.
 */
final class Relay {
  private static final long PATIENCE_MILLIS = 200;

  private final InputStream source;
  private @Nullable Reader reader;
  private boolean wasRead;

  Relay(InputStream source) {
    this.source = source;
  }

  /** Gives 0 if the read was released. */
  int read(byte[] bytes, int offset, int length) throws IOException {
    try {
      byte[] got = request(length).join();
      if (got == null) {
        return -1;
      }
      System.arraycopy(got, 0, bytes, offset, got.length);
      return got.length;
    } catch (CompletionException e) {
      throw new IOException(e.getCause());
    }
  }

  /** Reads no further than the line's end. Null at the end of input. */
  @Nullable String readLine() throws IOException, InterruptedException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    try {
      for (byte[] got = request(1).get(); got != null; got = request(1).get()) {
        if (got.length == 1 && got[0] == '\n') {
          return line.toString(UTF_8).replaceFirst("\r$", "");
        }
        line.writeBytes(got);
      }
    } catch (ExecutionException e) {
      throw new IOException(e.getCause());
    }
    return line.size() == 0 ? null : line.toString(UTF_8);
  }

  private synchronized CompletableFuture<byte @Nullable []> request(int length) {
    wasRead = true;
    if (reader == null) {
      reader = new Reader(source);
      reader.start();
    }
    reader.answer = new CompletableFuture<>();
    reader.lengths.add(length);
    return reader.answer;
  }

  synchronized boolean wasRead() {
    return wasRead;
  }

  /** Ends the read that is waiting, if any is. A later one gets a new thread. */
  synchronized void release() {
    Reader ending = reader;
    reader = null;
    if (ending != null) {
      ending.released = true;
      ending.answer.complete(new byte[0]);
      ending.interrupt();
      try {
        ending.join(PATIENCE_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Tells a source whose read was interrupted whether {@link #release} did that. */
  static boolean isReleased() {
    return Thread.currentThread() instanceof Reader reader && reader.released;
  }

  private static final class Reader extends Thread {
    private final InputStream source;
    private final BlockingQueue<Integer> lengths = new LinkedBlockingQueue<>();
    private volatile CompletableFuture<byte @Nullable []> answer = new CompletableFuture<>();
    private volatile boolean released;

    Reader(InputStream source) {
      super("pinion-gogo-input");
      this.source = source;
      setDaemon(true);
    }

    @Override
    public void run() {
      while (!released) {
        try {
          byte[] bytes = new byte[lengths.take()];
          int count = source.read(bytes);
          answer.complete(count < 0 ? null : Arrays.copyOf(bytes, count));
        } catch (InterruptedIOException e) {
          // After Ctrl-C the answer waits for the release, or the script would only ask again.
        } catch (InterruptedException e) {
          return;
        } catch (IOException | RuntimeException e) {
          answer.completeExceptionally(e);
        }
      }
    }
  }
}
