package org.piniontcl.sqlite.database;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.sqlite.sql.SqlStatement;

/**
 * A blob as a file of fixed size. The driver has no incremental I/O, so this is a copy in memory,
 * which is written back whole.
 */
final class BlobCopy implements SeekableByteChannel {
  private final Database database;
  private final String update;
  private final long rowId;
  private final boolean readOnly;
  private byte[] stored;
  private byte[] bytes;
  private long position;
  private boolean open = true;
  private @Nullable String failure;

  BlobCopy(
      Database database, String schema, String table, String column, long rowId, boolean readOnly)
      throws TclException {
    this.database = database;
    this.rowId = rowId;
    this.readOnly = readOnly;
    String from = SqlStatement.quoteName(schema) + "." + SqlStatement.quoteName(table);
    String name = SqlStatement.quoteName(column);
    // Unqualified, the name of a column that does not exist would be taken for a string.
    String select = "SELECT typeof(t.%2$s), CAST(t.%2$s AS BLOB) FROM %1$s AS t WHERE _rowid_ = ?";
    List<@Nullable Value[]> rows = database.query(select.formatted(from, name), rowId);
    if (rows.isEmpty()) {
      throw new TclException("no such rowid: " + rowId);
    }
    String type = String.valueOf(rows.get(0)[0]);
    if (!type.equals("blob") && !type.equals("text")) {
      throw new TclException("cannot open value of type " + type);
    }
    this.stored = Objects.requireNonNull(rows.get(0)[1]).asBytes();
    this.bytes = stored;
    this.update =
        "UPDATE %1$s SET %2$s = CAST(? AS %3$s) WHERE _rowid_ = ? AND CAST(%2$s AS BLOB) = ?"
            .formatted(from, name, type);
  }

  /** A failure belongs to the channel, and waits for its next write or its close. */
  void store() {
    if (bytes == stored) {
      return;
    }
    byte[] expected = stored;
    stored = bytes;
    try {
      database.query(update, bytes, rowId, expected);
      if (database.changes() == 0) {
        failure = "the blob has been changed since it was opened";
      }
    } catch (TclException e) {
      failure = e.getMessage();
    }
  }

  @Override
  public int read(ByteBuffer into) {
    if (position >= bytes.length) {
      return -1;
    }
    int count = Math.min(into.remaining(), bytes.length - (int) position);
    into.put(bytes, (int) position, count);
    position += count;
    return count;
  }

  @Override
  public int write(ByteBuffer from) throws IOException {
    throwFailure();
    int count = from.remaining();
    if (readOnly) {
      throw new IOException("the blob is open for reading only");
    } else if (count > bytes.length - position) {
      throw new IOException("a blob cannot grow");
    }
    if (bytes == stored) {
      bytes = stored.clone();
    }
    from.get(bytes, (int) position, count);
    position += count;
    return count;
  }

  @Override
  public long position() {
    return position;
  }

  @Override
  public SeekableByteChannel position(long wanted) {
    position = wanted;
    return this;
  }

  @Override
  public long size() {
    return bytes.length;
  }

  @Override
  public SeekableByteChannel truncate(long size) throws IOException {
    throw new IOException("a blob cannot shrink");
  }

  @Override
  public boolean isOpen() {
    return open;
  }

  @Override
  public void close() throws IOException {
    open = false;
    database.blobs().forget(this);
    store();
    throwFailure();
  }

  private void throwFailure() throws IOException {
    if (failure != null) {
      throw new IOException(failure);
    }
  }
}
