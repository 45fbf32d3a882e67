package org.piniontcl.tls;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.ByteChannel;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Channel;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Registration;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Transform;
import org.piniontcl.api.Value;

/**
 * A session as a layer of a channel. Reads and writes drive the handshake. A timer does so where
 * the script may never call again: before a client has said hello, and while output waits for it.
 */
final class SecureChannel implements Transform {
  private static final Duration POLL = Duration.ofMillis(10);

  /** How long a close that may not block waits for the handshake, rather than lose output. */
  private static final Duration LINGER = Duration.ofSeconds(5);

  private final Interp interp;
  private final Channel channel;
  private final Settings settings;
  private final Session session;
  private final Runnable onClose;

  /** Only a read or a write is given the layer below, so a read is made to do this instead. */
  private @Nullable HandshakeStep pendingStep;

  private volatile @Nullable Registration timer;
  private volatile boolean isPollPosted;
  private boolean failureWasRead;
  private boolean quiet;
  private volatile boolean closed;

  private interface HandshakeStep {
    void run(ByteChannel below) throws IOException;
  }

  SecureChannel(
      Interp interp, Channel channel, Settings settings, Session session, Runnable onClose) {
    this.interp = interp;
    this.channel = channel;
    this.settings = settings;
    this.session = session;
    this.onClose = onClose;
  }

  Settings settings() {
    return settings;
  }

  Session session() {
    return session;
  }

  void start() {
    if (!settings.isServer()) {
      schedule(Duration.ZERO);
    }
  }

  /** Has the close send nothing, because the channel will go on in plain text. */
  void leaveQuietly() {
    quiet = true;
  }

  boolean handshake() throws TclException {
    if (session.isHandshaking()) {
      run(session::handshake);
    }
    if (session.established().isEmpty() && session.failure().isPresent()) {
      throw new TclException(describeFailure(), "TLS", "HANDSHAKE", "FAILED");
    }
    return session.established().isPresent();
  }

  /** During the handshake the channel has no input in its buffer, so the read comes here. */
  private void run(HandshakeStep work) throws TclException {
    pendingStep = work;
    try {
      channel.read(ByteBuffer.allocate(1));
    } finally {
      pendingStep = null;
    }
  }

  private void schedule(Duration delay) {
    if (timer == null && !closed && !interp.isClosed()) {
      timer = interp.events().after(delay, Value.empty().then((same, start) -> poll()));
    }
  }

  /**
   * As {@link #schedule}, without entering the interpreter. The channel may have gone to another
   * thread, which would wait for that interpreter's script to end.
   */
  private void scheduleFromAnyThread() {
    if (!isPollPosted && timer == null) {
      isPollPosted = true;
      interp
          .events()
          .post(
              Value.empty()
                  .then(
                      (same, nothing) -> {
                        isPollPosted = false;
                        schedule(POLL);
                        return nothing;
                      }));
    }
  }

  private Value poll() {
    timer = null;
    if (!session.isHandshaking() || (session.hasBegun() && !session.hasUnsent())) {
      return Value.empty();
    }
    try {
      // This fails if another thread has the channel now.
      interp.channel(channel.name());
      if (isOn("-connecting")) {
        schedule(POLL);
      } else if (session.hasUnsent() && !isOn("-blocking")) {
        run(session::handshake);
        schedule(POLL);
      } else {
        run(session::begin);
      }
    } catch (TclException failure) {
      // The script meets it too, when it next uses the channel.
    }
    return Value.empty();
  }

  private boolean isOn(String option) {
    return Tcl.channelOption(interp, channel.name(), option)
        .map(Value::toString)
        .equals(Optional.of("1"));
  }

  @Override
  public int read(ByteChannel below, ByteBuffer into) throws IOException {
    if (pendingStep != null) {
      pendingStep.run(below);
      return 0;
    }
    session.receive(below);
    ByteBuffer input = session.input();
    if (input.hasRemaining()) {
      int count = Math.min(input.remaining(), into.remaining());
      into.put(input.slice(input.position(), count));
      input.position(input.position() + count);
      return count;
    } else if (session.failure().isPresent() && !failureWasRead) {
      // Only once, so that a handler that looks for the end finds it.
      failureWasRead = true;
      throw new IOException(describeFailure());
    }
    return isOver() ? -1 : 0;
  }

  @Override
  public void write(ByteChannel below, ByteBuffer bytes) throws IOException {
    if (bytes.hasRemaining() && session.failure().isEmpty()) {
      session.send(below, bytes);
    }
    if (session.failure().isPresent()) {
      throw new IOException(describeFailure());
    } else if (session.hasUnsent()) {
      scheduleFromAnyThread();
    }
  }

  @Override
  public boolean hasBufferedInput() {
    return session.input().hasRemaining() || isOver();
  }

  private boolean isOver() {
    return session.hasEnded() || session.failure().isPresent();
  }

  @Override
  public void close(ByteChannel below) throws IOException {
    closed = true;
    onClose.run();
    if (timer != null) {
      timer.close();
    }
    if (session.hasUnsent()) {
      linger(below);
    }
    if (!quiet && session.established().isPresent()) {
      session.shutDown(below);
    }
  }

  private void linger(ByteChannel below) throws IOException {
    long start = System.nanoTime();
    for (session.handshake(below); session.isHandshaking(); session.handshake(below)) {
      if (interp.isClosed() || System.nanoTime() - start > LINGER.toNanos()) {
        throw new IOException("output was lost, as the handshake did not finish");
      }
      try {
        Thread.sleep(POLL.toMillis());
      } catch (InterruptedException interrupt) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("interrupted before the handshake finished");
      }
    }
    if (session.failure().isPresent()) {
      throw new IOException(describeFailure());
    }
  }

  private String describeFailure() {
    return (session.established().isEmpty() ? "handshake failed: " : "")
        + session.failure().orElseThrow();
  }
}
