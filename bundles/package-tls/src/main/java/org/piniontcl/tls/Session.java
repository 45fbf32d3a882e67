package org.piniontcl.tls;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ByteChannel;
import java.security.cert.CertificateException;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLEngineResult;
import javax.net.ssl.SSLEngineResult.HandshakeStatus;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLSession;
import org.jspecify.annotations.Nullable;

/**
 * Moves records between an {@link SSLEngine} and the layer below. It reads one record at a time,
 * and never beyond it, so that the layer's readiness tells all that is left to read.
 */
final class Session {
  private static final int HEADER = 5;
  private static final int LONGEST_RECORD = HEADER + (1 << 14) + 2048;
  private static final int FIRST_TYPE = 20;
  private static final int LAST_TYPE = 23;

  private final SSLEngine engine;
  private final Callback callback;
  private final ByteBuffer incoming = ByteBuffer.allocate(LONGEST_RECORD).limit(HEADER);
  private final ByteBuffer outgoing = ByteBuffer.allocate(LONGEST_RECORD);
  private final ByteBuffer input = ByteBuffer.allocate(LONGEST_RECORD).flip();

  /** Records that go out together, as small packets one by one would wait for acknowledgements. */
  private final ByteArrayOutputStream flight = new ByteArrayOutputStream();

  /** What was written while the handshake had to wait. */
  private final Queue<ByteBuffer> unsent = new ArrayDeque<>();

  private boolean begun;
  private boolean finished;
  private boolean established;
  private boolean ended;
  private @Nullable String failure;

  private interface Work {
    void run() throws IOException;
  }

  Session(SSLEngine engine, Callback callback) {
    this.engine = engine;
    this.callback = callback;
  }

  Optional<SSLSession> established() {
    return established ? Optional.of(engine.getSession()) : Optional.empty();
  }

  /** Why the session broke, if it did. Then it does no more. */
  Optional<String> failure() {
    return Optional.ofNullable(failure);
  }

  boolean isHandshaking() {
    return !established && failure == null;
  }

  boolean hasBegun() {
    return begun;
  }

  boolean hasUnsent() {
    return !unsent.isEmpty();
  }

  boolean hasEnded() {
    return ended;
  }

  /** What has been decrypted. The caller takes from it. */
  ByteBuffer input() {
    return input;
  }

  /** Says all that can be said without hearing from the peer. */
  void begin(ByteChannel below) throws IOException {
    guarded(below, () -> respond(below));
  }

  /** Takes the handshake as far as it goes. */
  void handshake(ByteChannel below) throws IOException {
    guarded(
        below,
        () -> {
          do {
            respond(below);
          } while (!established && receiveRecord(below));
        });
  }

  /** Reads until there is input, or the end, or it would block. */
  void receive(ByteChannel below) throws IOException {
    guarded(
        below,
        () -> {
          do {
            respond(below);
          } while (!input.hasRemaining() && !ended && receiveRecord(below));
        });
  }

  void send(ByteChannel below, ByteBuffer bytes) throws IOException {
    unsent.add(ByteBuffer.allocate(bytes.remaining()).put(bytes).flip());
    handshake(below);
  }

  /** Tells the peer that no more will come. */
  void shutDown(ByteChannel below) {
    try {
      engine.closeOutbound();
      while (wrap(ByteBuffer.allocate(0)).bytesProduced() > 0) {
        sendFlight(below);
      }
    } catch (IOException peerIsGone) {
      // It needs no telling.
    }
  }

  private void guarded(ByteChannel below, Work work) throws IOException {
    try {
      if (failure == null) {
        work.run();
      }
    } catch (SSLException broken) {
      String kind = isAboutCertificate(broken) ? "certificate verify failed: " : "";
      failure = kind + Faults.reason(broken);
      unsent.clear();
      shutDown(below);
      callback.error(failure);
    }
  }

  private static boolean isAboutCertificate(@Nullable Throwable fault) {
    return fault != null
        && (fault instanceof CertificateException || isAboutCertificate(fault.getCause()));
  }

  private void respond(ByteChannel below) throws IOException {
    if (!begun) {
      begun = true;
      callback.handshake("start", "before the handshake");
      engine.beginHandshake();
    }
    boolean advanced = true;
    while (advanced) {
      HandshakeStatus status = engine.getHandshakeStatus();
      if (status == HandshakeStatus.NEED_TASK) {
        engine.getDelegatedTask().run();
      } else if (status == HandshakeStatus.NEED_WRAP) {
        advanced =
            wrap(ByteBuffer.allocate(0)).bytesProduced() > 0
                || engine.getHandshakeStatus() != status;
      } else {
        advanced = finished && !unsent.isEmpty() && wrapUnsent();
      }
    }
    sendFlight(below);
    if (finished && !established) {
      established = true;
      callback.handshake("done", "SSL negotiation finished successfully");
    }
  }

  private boolean wrapUnsent() throws IOException {
    SSLEngineResult result = wrap(unsent.element());
    if (!unsent.element().hasRemaining()) {
      unsent.remove();
      return true;
    } else if (result.getStatus() == SSLEngineResult.Status.CLOSED) {
      unsent.clear();
      throw new IOException("Broken pipe");
    }
    return result.bytesProduced() > 0;
  }

  private SSLEngineResult wrap(ByteBuffer bytes) throws SSLException {
    SSLEngineResult result = noted(engine.wrap(bytes, outgoing.clear()));
    flight.write(outgoing.array(), 0, outgoing.position());
    return result;
  }

  private void sendFlight(ByteChannel below) throws IOException {
    if (flight.size() > 0) {
      ByteBuffer bytes = ByteBuffer.wrap(flight.toByteArray());
      flight.reset();
      below.write(bytes);
    }
  }

  private SSLEngineResult noted(SSLEngineResult result) throws SSLException {
    finished |= result.getHandshakeStatus() == HandshakeStatus.FINISHED;
    if (result.getStatus() == SSLEngineResult.Status.BUFFER_OVERFLOW) {
      throw new SSLException("a record is too long");
    }
    return result;
  }

  /** Gives false if no whole record has come. */
  private boolean receiveRecord(ByteChannel below) throws IOException {
    if (!fill(below)) {
      return false;
    }
    if (incoming.limit() == HEADER) {
      int length = HEADER + Short.toUnsignedInt(incoming.getShort(HEADER - Short.BYTES));
      if (incoming.get(0) < FIRST_TYPE || incoming.get(0) > LAST_TYPE || length > LONGEST_RECORD) {
        throw new SSLException("the peer does not speak TLS");
      }
      incoming.limit(length);
      if (!fill(below)) {
        return false;
      }
    }
    try {
      if (noted(engine.unwrap(incoming.flip(), input.compact())).getStatus()
          == SSLEngineResult.Status.CLOSED) {
        end();
      }
    } finally {
      input.flip();
      incoming.clear().limit(HEADER);
    }
    return true;
  }

  private boolean fill(ByteChannel below) throws IOException {
    int count = 1;
    while (count > 0 && incoming.hasRemaining()) {
      count = below.read(incoming);
    }
    if (count < 0) {
      // Many peers close without saying so, which is harmless between records.
      if (finished && incoming.position() > 0) {
        throw new SSLException("the connection closed in the middle of a record");
      }
      end();
    }
    return count > 0;
  }

  private void end() throws SSLException {
    ended = true;
    if (!finished) {
      throw new SSLException("the peer closed the connection");
    }
  }
}
