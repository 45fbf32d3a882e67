package org.piniontcl.sqlite.database;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.piniontcl.api.TclException;

/** The prepared statements that were used last. One that is in use is not in the cache. */
public final class StatementCache {
  private static final int USUAL_SIZE = 10;
  private static final int LARGEST_SIZE = 100;

  private final Database database;
  private final Map<String, PreparedStatement> idle = new LinkedHashMap<>();
  private int size = USUAL_SIZE;
  private int inUse;

  StatementCache(Database database) {
    this.database = database;
  }

  PreparedStatement take(String sql) throws SQLException {
    PreparedStatement cached = idle.remove(sql);
    PreparedStatement taken = cached != null ? cached : database.connection().prepareStatement(sql);
    inUse++;
    return taken;
  }

  void giveBack(String sql, PreparedStatement statement) throws SQLException {
    inUse--;
    PreparedStatement twin = idle.put(sql, statement);
    if (twin != null) {
      twin.close();
    }
    shrinkTo(size);
  }

  /** Notes that a statement that was taken will not come back. */
  void drop() {
    inUse--;
  }

  boolean anyInUse() {
    return inUse > 0;
  }

  public void resize(int wanted) throws TclException {
    size = Math.max(0, Math.min(wanted, LARGEST_SIZE));
    database.run(db -> shrinkTo(size));
  }

  public void flush() throws TclException {
    database.run(db -> shrinkTo(0));
  }

  private void shrinkTo(int most) throws SQLException {
    while (idle.size() > most) {
      Iterator<PreparedStatement> oldest = idle.values().iterator();
      PreparedStatement statement = oldest.next();
      oldest.remove();
      statement.close();
    }
  }
}
