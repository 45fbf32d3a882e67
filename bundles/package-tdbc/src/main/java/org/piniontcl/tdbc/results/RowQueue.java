package org.piniontcl.tdbc.results;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.tdbc.sql.SqlErrors;

/** Rows in their order. A batch at each end is in memory, and those between are in a file. */
final class RowQueue implements AutoCloseable {
  private static final int BATCH_BYTES = 1 << 20;
  private static final int BYTES_OF_A_VALUE = 48;

  private Queue<@Nullable Value[]> oldest = new ArrayDeque<>();
  private Queue<@Nullable Value[]> newest = new ArrayDeque<>();
  private long newestBytes;
  private @Nullable SpillFile file;

  void add(@Nullable Value[] row) throws TclException {
    if (newestBytes > BATCH_BYTES) {
      Queue<@Nullable Value[]> batch = takeNewest();
      if (oldest.isEmpty() && (file == null || file.isEmpty())) {
        oldest = batch;
      } else {
        spill(batch);
      }
    }
    newest.add(row);
    for (Value column : row) {
      newestBytes += BYTES_OF_A_VALUE + (column == null ? 0 : lengthOf(column.asObject()));
    }
  }

  /** There must be one. */
  @Nullable Value[] remove() throws TclException {
    if (oldest.isEmpty()) {
      try {
        oldest = file == null || file.isEmpty() ? takeNewest() : file.read();
      } catch (IOException e) {
        throw fileError(e);
      }
    }
    return oldest.remove();
  }

  @Override
  public void close() throws TclException {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      throw fileError(e);
    }
  }

  private Queue<@Nullable Value[]> takeNewest() {
    Queue<@Nullable Value[]> batch = newest;
    newest = new ArrayDeque<>(1);
    newestBytes = 0;
    return batch;
  }

  private void spill(Queue<@Nullable Value[]> batch) throws TclException {
    try {
      if (file == null) {
        file = new SpillFile();
      }
      file.write(batch);
    } catch (IOException e) {
      // What was read before the failure stays readable.
      newest = batch;
      throw fileError(e);
    }
  }

  private static int lengthOf(Object value) {
    if (value instanceof byte[] bytes) {
      return bytes.length;
    }
    return value instanceof String text ? text.length() : 0;
  }

  private static TclException fileError(IOException failure) {
    String message = "cannot keep rows in a temporary file: " + failure.getMessage();
    return new TclException(message, "TDBC", SqlErrors.classOf("58030"), "58030", "", "SPILL");
  }
}
