package org.piniontcl.scripting;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** The context's reader, as bytes in UTF-8. What is read ahead stays with the reader it is from. */
final class ReaderInput extends InputStream {
  private static final int LONGEST_PIECE = 4096;

  private final Map<Reader, Piece> pieces = new WeakHashMap<>();
  private @Nullable Reader reader;

  /** The latest that was taken from a reader. */
  private static final class Piece {
    ByteBuffer bytes = ByteBuffer.allocate(0);
    boolean awaited;
    boolean ended;
    @Nullable IOException failure;
  }

  synchronized boolean readsFrom(@Nullable Reader source) {
    return reader == source;
  }

  /** Changes the reader, after giving the last one back the bytes that no script has used. */
  synchronized void readFrom(@Nullable Reader source, int unused) {
    if (reader != null) {
      ByteBuffer bytes = pieceOf(reader).bytes;
      bytes.position(Math.max(0, bytes.position() - unused));
    }
    reader = source;
    notifyAll();
  }

  private Piece pieceOf(Reader source) {
    return pieces.computeIfAbsent(source, key -> new Piece());
  }

  @Override
  public synchronized int available() throws IOException {
    if (reader == null) {
      return 0;
    }
    Piece piece = pieceOf(reader);
    return piece.bytes.hasRemaining() || (!piece.awaited && reader.ready()) ? 1 : 0;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public synchronized int read(byte[] bytes, int offset, int length) throws IOException {
    for (Reader source = reader; source != null; source = reader) {
      Piece piece = pieceOf(source);
      IOException failure = piece.failure;
      if (piece.bytes.hasRemaining() || length == 0) {
        int count = Math.min(length, piece.bytes.remaining());
        piece.bytes.get(bytes, offset, count);
        return count;
      } else if (failure != null) {
        piece.failure = null;
        throw failure;
      } else if (piece.ended) {
        piece.ended = false;
        return -1;
      } else if (!piece.awaited && source.ready()) {
        fetch(source, piece);
      } else {
        await(source, piece);
      }
    }
    return -1;
  }

  /** Another thread does the blocking, so that this read can turn to the next context's reader. */
  private void await(Reader source, Piece piece) throws InterruptedIOException {
    if (!piece.awaited) {
      piece.awaited = true;
      Thread thread = new Thread(() -> fetch(source, piece), "pinion-script-input");
      thread.setDaemon(true);
      thread.start();
    }
    try {
      wait();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }

  private void fetch(Reader source, Piece piece) {
    String line = "";
    IOException failure = null;
    try {
      line = nextLine(source);
    } catch (IOException thrown) {
      failure = thrown;
    } catch (RuntimeException thrown) {
      failure = new IOException(thrown);
    }
    synchronized (this) {
      piece.bytes = StandardCharsets.UTF_8.encode(line);
      piece.failure = failure;
      piece.ended = failure == null && line.isEmpty();
      piece.awaited = false;
      notifyAll();
    }
  }

  /** No more than a line, so that the host can read the rest itself. */
  private static String nextLine(Reader source) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c; (c = source.read()) >= 0; ) {
      line.append((char) c);
      boolean enough = c == '\n' || line.length() >= LONGEST_PIECE || !source.ready();
      if (enough && !Character.isHighSurrogate((char) c)) {
        break;
      }
    }
    return line.toString();
  }
}
