package org.piniontcl.sqlite.database;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.piniontcl.api.TclException;
import org.piniontcl.sqlite.sql.SqlScript;
import org.piniontcl.sqlite.sql.SqlStatement;

/**
 * The prepared statements that were used last, and the statements of the texts that were. One that
 * is in use is not in the cache.
 */
public final class StatementCache {
  private static final int USUAL_SIZE = 10;
  private static final int LARGEST_SIZE = 100;

  /** A longer text, such as a dump, is seldom run twice and would hold much memory. */
  private static final int LONGEST_TEXT = 10_000;

  private final Database database;
  private final Map<String, List<SqlStatement>> texts = new LinkedHashMap<>(16, 0.75f, true);
  private final Map<String, PreparedStatement> idle = new LinkedHashMap<>();
  private int size = USUAL_SIZE;
  private int inUse;

  StatementCache(Database database) {
    this.database = database;
  }

  List<SqlStatement> statementsOf(String sql) throws TclException {
    if (sql.length() > LONGEST_TEXT) {
      return split(sql);
    }
    List<SqlStatement> statements = texts.get(sql);
    if (statements == null) {
      statements = split(sql);
      texts.put(sql, statements);
      if (texts.size() > LARGEST_SIZE) {
        texts.remove(texts.keySet().iterator().next());
      }
    }
    return statements;
  }

  /** All is checked before any of it runs: a DELETE that is cut short may delete too much. */
  private List<SqlStatement> split(String sql) throws TclException {
    database.checkText(sql, "the SQL");
    return SqlScript.parse(sql).statements();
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
