package org.piniontcl.tdbc.results;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;

/** Batches of rows in a temporary file, to be read once and in order. */
final class SpillFile implements AutoCloseable {
  private enum Tag {
    NULL,
    INTEGER,
    REAL,
    TEXT,
    BYTES
  }

  private static final List<Tag> TAGS = List.of(Tag.values());

  private record Batch(long start, int rows) {}

  private final FileChannel file;
  private final Queue<Batch> unread = new ArrayDeque<>();
  private long writePosition;

  SpillFile() throws IOException {
    file =
        FileChannel.open(
            Files.createTempFile("pinion-rows-", null),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
  }

  boolean isEmpty() {
    return unread.isEmpty();
  }

  void write(Queue<@Nullable Value[]> batch) throws IOException {
    file.position(writePosition);
    DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(file)));
    for (@Nullable Value[] row : batch) {
      out.writeInt(row.length);
      for (Value column : row) {
        write(out, column == null ? null : column.asObject());
      }
    }
    out.flush();
    unread.add(new Batch(writePosition, batch.size()));
    writePosition = file.position();
  }

  Queue<@Nullable Value[]> read() throws IOException {
    Batch next = unread.remove();
    file.position(next.start());
    DataInputStream in =
        new DataInputStream(new BufferedInputStream(Channels.newInputStream(file)));
    Queue<@Nullable Value[]> batch = new ArrayDeque<>();
    for (int left = next.rows(); left > 0; left--) {
      @Nullable Value[] row = new Value[in.readInt()];
      for (int i = 0; i < row.length; i++) {
        row[i] = read(in);
      }
      batch.add(row);
    }
    return batch;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private static void write(DataOutputStream out, @Nullable Object value) throws IOException {
    if (value instanceof Long integer) {
      out.write(Tag.INTEGER.ordinal());
      out.writeLong(integer);
    } else if (value instanceof Double real) {
      out.write(Tag.REAL.ordinal());
      out.writeDouble(real);
    } else if (value instanceof String text) {
      write(out, Tag.TEXT, text.getBytes(StandardCharsets.UTF_8));
    } else if (value instanceof byte[] bytes) {
      write(out, Tag.BYTES, bytes);
    } else {
      out.write(Tag.NULL.ordinal());
    }
  }

  private static void write(DataOutputStream out, Tag tag, byte[] bytes) throws IOException {
    out.write(tag.ordinal());
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  private static @Nullable Value read(DataInputStream in) throws IOException {
    return switch (TAGS.get(in.readByte())) {
      case NULL -> null;
      case INTEGER -> Value.of(in.readLong());
      case REAL -> Value.of(in.readDouble());
      case TEXT -> Value.of(new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8));
      case BYTES -> Value.of(in.readNBytes(in.readInt()));
    };
  }
}
