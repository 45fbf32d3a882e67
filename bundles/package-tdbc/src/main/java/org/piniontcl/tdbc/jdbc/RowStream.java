package org.piniontcl.tdbc.jdbc;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.tdbc.results.Results;
import org.piniontcl.tdbc.sql.SqlErrors;

/** The results of an executed statement, fetched as they are wanted. */
final class RowStream implements Results.Source {
  /** A result with fewer rows is taken whole at once, and leaves nothing open. */
  static final int FETCH_SIZE = 1000;

  private final Session session;
  private final Connection connection;
  private final PreparedStatement statement;
  private final Results results;

  /** Whether a transaction has been begun only so that the driver will stream. */
  private final boolean ownsTransaction;

  private @Nullable ResultSet rows;
  private int[] types = {};
  private boolean executed;

  private RowStream(
      Session session,
      Connection connection,
      PreparedStatement statement,
      Results results,
      boolean ownsTransaction) {
    this.session = session;
    this.connection = connection;
    this.statement = statement;
    this.results = results;
    this.ownsTransaction = ownsTransaction;
  }

  /** Executes it now, and takes no row yet. */
  static void execute(
      Session session,
      Connection connection,
      PreparedStatement statement,
      boolean isQuery,
      Results results)
      throws SQLException, TclException {
    boolean ownsTransaction = isQuery && session.isPostgres() && session.transaction() == null;
    statement.setFetchSize(FETCH_SIZE);
    if (ownsTransaction) {
      connection.setAutoCommit(false);
    }
    RowStream stream = new RowStream(session, connection, statement, results, ownsTransaction);
    session.setStreaming(stream);
    results.streamFrom(stream);
    results.readAhead(1);
  }

  Results results() {
    return results;
  }

  boolean isOf(@Nullable PreparedStatement other) {
    return statement == other;
  }

  @Override
  public boolean addNext(Results into) throws TclException {
    boolean more = false;
    boolean failed = true;
    try {
      more = addRow(into) || addResult(into);
      failed = false;
      return more;
    } catch (SQLException e) {
      throw SqlErrors.of(e);
    } finally {
      if (!more) {
        end(failed);
      }
    }
  }

  @Override
  public void abandon() throws TclException {
    end(false);
  }

  /** Fetches no more, and has the reader fail where the rows are missing. */
  void cutOff(TclException reason) throws TclException {
    results.cutOff(reason);
    abandon();
  }

  private boolean addRow(Results into) throws SQLException, TclException {
    if (rows == null || !rows.next()) {
      return false;
    }
    @Nullable Value[] row = new Value[types.length];
    for (int i = 0; i < row.length; i++) {
      row[i] =
          SqlValues.of(
              SqlValues.isReadAsText(types[i]) ? rows.getString(i + 1) : rows.getObject(i + 1));
    }
    into.addRow(row);
    return true;
  }

  private boolean addResult(Results into) throws SQLException {
    boolean hasRows = executed ? statement.getMoreResults() : statement.execute();
    executed = true;
    rows = hasRows ? statement.getResultSet() : null;
    if (rows != null) {
      ResultSetMetaData description = rows.getMetaData();
      Set<String> columns = new LinkedHashSet<>();
      types = new int[description.getColumnCount()];
      for (int i = 0; i < types.length; i++) {
        columns.add(unusedName(description.getColumnLabel(i + 1), columns));
        types[i] = description.getColumnType(i + 1);
      }
      into.addResult(List.copyOf(columns));
      into.setRowCount(-1);
      return true;
    }
    int changed = statement.getUpdateCount();
    if (changed >= 0) {
      into.addResult(List.of());
      into.setRowCount(changed);
    }
    return changed >= 0;
  }

  /** A dictionary would lose the first of two columns with one name. */
  private static String unusedName(String label, Set<String> used) {
    String name = label;
    for (int number = 2; used.contains(name); number++) {
      name = label + "#" + number;
    }
    return name;
  }

  private void end(boolean failed) throws TclException {
    if (session.streaming() != this) {
      return;
    }
    session.setStreaming(null);
    try {
      try {
        if (rows != null) {
          rows.close();
        }
      } finally {
        if (ownsTransaction) {
          endTransaction(failed);
        }
      }
    } catch (SQLException e) {
      if (!failed) {
        throw SqlErrors.of(e);
      }
    }
  }

  private void endTransaction(boolean failed) throws SQLException {
    try {
      if (failed) {
        connection.rollback();
      } else {
        connection.commit();
      }
    } finally {
      connection.setAutoCommit(true);
    }
  }
}
