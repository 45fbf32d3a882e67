package org.piniontcl.sqlite.database;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.piniontcl.api.Channel;
import org.piniontcl.api.TclException;

/** The blobs that are open as channels. */
public final class Blobs {
  private final Database database;
  private final Map<BlobCopy, Channel> open = new LinkedHashMap<>();

  Blobs(Database database) {
    this.database = database;
  }

  /** Gives the name of a new channel. */
  public String open(String schema, String table, String column, long rowId, boolean readOnly)
      throws TclException {
    BlobCopy blob = new BlobCopy(database, schema, table, column, rowId, readOnly);
    Channel channel = database.interp().createChannel(blob);
    open.put(blob, channel);
    return channel.name();
  }

  /** Puts what has been written to them in the database, for the next statement to see. */
  void store() {
    if (!open.isEmpty()) {
      List.copyOf(open.keySet()).forEach(BlobCopy::store);
    }
  }

  void forget(BlobCopy blob) {
    open.remove(blob);
  }

  void closeAll() {
    for (Channel channel : List.copyOf(open.values())) {
      try {
        channel.close();
      } catch (TclException failure) {
        if (!database.interp().isClosed()) {
          database.interp().events().backgroundError(failure.outcome());
        }
      }
    }
  }
}
