package org.piniontcl.scripting;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The context's reader, as bytes in UTF-8. */
final class ReaderInput extends InputStream {
  private static final int LONGEST_PIECE = 4096;

  private volatile @Nullable Reader reader;
  private ByteBuffer pending = ByteBuffer.allocate(0);

  void readFrom(@Nullable Reader source) {
    reader = source;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public synchronized int read(byte[] bytes, int offset, int length) throws IOException {
    if (length == 0) {
      return 0;
    }
    if (!pending.hasRemaining()) {
      pending = StandardCharsets.UTF_8.encode(nextLine());
    }
    int count = Math.min(length, pending.remaining());
    pending.get(bytes, offset, count);
    return count == 0 ? -1 : count;
  }

  /** No more than a line, so that the rest stays with the reader when the context changes. */
  private String nextLine() throws IOException {
    Reader source = reader;
    StringBuilder line = new StringBuilder();
    for (int c; source != null && (c = source.read()) >= 0; ) {
      line.append((char) c);
      boolean enough = c == '\n' || line.length() >= LONGEST_PIECE || !source.ready();
      if (enough && !Character.isHighSurrogate((char) c)) {
        break;
      }
    }
    return line.toString();
  }
}
