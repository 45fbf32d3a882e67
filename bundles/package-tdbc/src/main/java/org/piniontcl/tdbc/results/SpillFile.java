package org.piniontcl.tdbc.results;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;

/**
 * Batches of rows in a temporary file, to be read once and in order. It is no {@code FileChannel},
 * which an interrupt would close.
 */
final class SpillFile implements AutoCloseable {
  private enum Tag {
    NULL,
    INTEGER,
    REAL,
    TEXT,
    BYTES
  }

  private static final List<Tag> TAGS = List.of(Tag.values());

  /** As many characters as surely fit in the 64 KB that {@code writeUTF} takes. */
  private static final int TEXT_PIECE = 16_384;

  private record Batch(long start, int bytes, int rows) {}

  private final File name;
  private final RandomAccessFile file;

  /** Most systems let an open file be deleted, so that not even a crash leaves it behind. */
  private final boolean isDeleted;

  private final Queue<Batch> unread = new ArrayDeque<>();
  private long writePosition;

  SpillFile() throws IOException {
    name = Files.createTempFile("pinion-rows-", null).toFile();
    try {
      file = new RandomAccessFile(name, "rw");
    } finally {
      isDeleted = name.delete();
    }
  }

  boolean isEmpty() {
    return unread.isEmpty();
  }

  void write(Queue<@Nullable Value[]> batch) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    for (@Nullable Value[] row : batch) {
      out.writeInt(row.length);
      for (Value column : row) {
        write(out, column == null ? null : column.asObject());
      }
    }
    file.seek(writePosition);
    file.write(bytes.toByteArray());
    unread.add(new Batch(writePosition, bytes.size(), batch.size()));
    writePosition += bytes.size();
  }

  /** If this fails, the batch is still the next. */
  Queue<@Nullable Value[]> read() throws IOException {
    Batch next = unread.element();
    byte[] bytes = new byte[next.bytes()];
    file.seek(next.start());
    file.readFully(bytes);
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
    Queue<@Nullable Value[]> batch = new ArrayDeque<>();
    for (int left = next.rows(); left > 0; left--) {
      @Nullable Value[] row = new Value[in.readInt()];
      for (int i = 0; i < row.length; i++) {
        row[i] = read(in);
      }
      batch.add(row);
    }
    unread.remove();
    return batch;
  }

  @Override
  public void close() throws IOException {
    file.close();
    if (!isDeleted) {
      Files.deleteIfExists(name.toPath());
    }
  }

  private static void write(DataOutputStream out, @Nullable Object value) throws IOException {
    if (value instanceof Long integer) {
      out.write(Tag.INTEGER.ordinal());
      out.writeLong(integer);
    } else if (value instanceof Double real) {
      out.write(Tag.REAL.ordinal());
      out.writeDouble(real);
    } else if (value instanceof String text) {
      out.write(Tag.TEXT.ordinal());
      writeText(out, text);
    } else if (value instanceof byte[] bytes) {
      out.write(Tag.BYTES.ordinal());
      out.writeInt(bytes.length);
      out.write(bytes);
    } else {
      out.write(Tag.NULL.ordinal());
    }
  }

  /** In modified UTF-8, which keeps half a surrogate pair. A short piece is the last. */
  private static void writeText(DataOutputStream out, String text) throws IOException {
    for (int start = 0; start <= text.length(); start += TEXT_PIECE) {
      out.writeUTF(text.substring(start, Math.min(start + TEXT_PIECE, text.length())));
    }
  }

  private static String readText(DataInputStream in) throws IOException {
    StringBuilder text = new StringBuilder();
    String piece;
    do {
      piece = in.readUTF();
      text.append(piece);
    } while (piece.length() == TEXT_PIECE);
    return text.toString();
  }

  private static @Nullable Value read(DataInputStream in) throws IOException {
    return switch (TAGS.get(in.readByte())) {
      case NULL -> null;
      case INTEGER -> Value.of(in.readLong());
      case REAL -> Value.of(in.readDouble());
      case TEXT -> Value.of(readText(in));
      case BYTES -> Value.of(in.readNBytes(in.readInt()));
    };
  }
}
