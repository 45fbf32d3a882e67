package org.piniontcl.sqlite.database;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.sqlite.sql.SqlStatement;
import org.sqlite.core.Codes;
import org.sqlite.core.CoreStatement;
import org.sqlite.core.DB;

/** Runs the statements of some SQL one after another, and reads their rows. */
public final class Cursor implements AutoCloseable {
  private static final @Nullable Value[] NO_ROW = {};

  private final Database database;
  private final Iterator<SqlStatement> remaining;
  private final Bindings bindings;
  private final boolean traced;
  private @Nullable Execution current;
  private @Nullable Value[] row = NO_ROW;

  private Cursor(Database database, String sql, Bindings bindings, boolean traced)
      throws TclException {
    this.database = database;
    this.remaining = database.statements().statementsOf(sql).iterator();
    this.bindings = bindings;
    this.traced = traced;
  }

  /** For a script's own SQL. Nothing runs until it is asked for a statement or a row. */
  public static Cursor of(Database database, String sql, Bindings bindings) throws TclException {
    return new Cursor(database, sql, bindings, true);
  }

  static Cursor internal(Database database, String sql, @Nullable Object[] arguments)
      throws TclException {
    return new Cursor(database, sql, parameter -> arguments[parameter.index()], false);
  }

  /** Goes to the next row of any statement. */
  public boolean advance() throws TclException {
    while (!nextRow()) {
      if (!nextStatement()) {
        return false;
      }
    }
    return true;
  }

  /** Ends this statement, and runs the next up to its first row. */
  public boolean nextStatement() throws TclException {
    close();
    if (!remaining.hasNext()) {
      return false;
    }
    database.blobs().store();
    SqlStatement statement = remaining.next();
    Execution execution =
        new Execution(statement, database.call(db -> database.statements().take(statement.text())));
    current = execution;
    execution.start();
    return true;
  }

  /** Goes to the next row of this statement. */
  public boolean nextRow() throws TclException {
    Execution execution = current;
    if (execution == null || !execution.mayHaveRows || !database.call(execution::read)) {
      return false;
    }
    if (traced) {
      database.tracer().row(execution.id());
    }
    return true;
  }

  /** The columns of the row, with null for NULL. */
  public @Nullable Value[] row() {
    return row;
  }

  /** The names of this statement's columns. */
  public List<String> columns() throws TclException {
    CoreStatement statement = Objects.requireNonNull(current).core;
    return List.of(database.<String[]>call(db -> statement.pointer.safeRun(DB::column_names)));
  }

  @Override
  public void close() throws TclException {
    Execution execution = current;
    current = null;
    if (execution != null && !database.isClosed()) {
      execution.finish();
    }
  }

  /** One run of one statement. */
  private final class Execution {
    private final SqlStatement statement;
    private final PreparedStatement prepared;
    private final CoreStatement core;
    private final long started = System.nanoTime();
    private boolean mayHaveRows;
    private boolean isAtUnreadRow;

    Execution(SqlStatement statement, PreparedStatement prepared) {
      this.statement = statement;
      this.prepared = prepared;
      this.core = (CoreStatement) prepared;
    }

    long id() {
      return System.identityHashCode(prepared);
    }

    void start() throws TclException {
      int count = database.call(db -> prepared.getParameterMetaData().getParameterCount());
      @Nullable Object[] values = new Object[count];
      for (SqlStatement.Parameter parameter : statement.parameters()) {
        if (values[parameter.index()] == null) {
          values[parameter.index()] = bindings.valueOf(parameter);
          database.checkValue(values[parameter.index()], parameter.name());
        }
      }
      if (traced) {
        database.tracer().starting(id(), statement, values);
      }
      isAtUnreadRow = database.call(db -> db.execute(core, values));
      mayHaveRows = isAtUnreadRow;
      database.setErrorCode(Codes.SQLITE_OK);
    }

    boolean read(DB sqlite) throws SQLException {
      mayHaveRows = false;
      mayHaveRows = core.pointer.<Boolean, SQLException>safeRun(this::read);
      return mayHaveRows;
    }

    private boolean read(DB sqlite, long pointer) throws SQLException {
      boolean isFirst = isAtUnreadRow;
      int status = isFirst ? Codes.SQLITE_ROW : sqlite.step(pointer);
      isAtUnreadRow = false;
      if (status == Codes.SQLITE_DONE) {
        return false;
      } else if (status != Codes.SQLITE_ROW) {
        sqlite.throwex(status);
      }
      row = new Value[isFirst ? sqlite.column_count(pointer) : row.length];
      for (int i = 0; i < row.length; i++) {
        row[i] = column(sqlite, pointer, i);
      }
      return true;
    }

    void finish() throws TclException {
      database.run(this::putAway);
      if (traced) {
        database.tracer().finished(id(), statement, System.nanoTime() - started);
      }
    }

    private void putAway(DB sqlite) throws SQLException {
      // The driver frees a statement that fails in certain ways.
      if (core.pointer.isClosed()) {
        database.statements().drop();
        return;
      }
      try {
        // One that writes and is left before its last row commits here, which may fail.
        int status = core.pointer.<SQLException>safeRunInt(DB::reset);
        if (mayHaveRows && status != Codes.SQLITE_OK) {
          sqlite.throwex(status);
        }
      } finally {
        core.pointer.<SQLException>safeRunInt(DB::clear_bindings);
        database.statements().giveBack(statement.text(), prepared);
      }
    }
  }

  private static @Nullable Value column(DB sqlite, long statement, int index) throws SQLException {
    return switch (sqlite.column_type(statement, index)) {
      case Codes.SQLITE_INTEGER -> Value.of(sqlite.column_long(statement, index));
      case Codes.SQLITE_FLOAT -> Value.of(sqlite.column_double(statement, index));
      case Codes.SQLITE_TEXT -> Value.of(sqlite.column_text(statement, index));
      case Codes.SQLITE_BLOB -> blob(sqlite.column_blob(statement, index));
      default -> null;
    };
  }

  /** The driver may give null for a blob that is empty. */
  static Value blob(byte @Nullable [] bytes) {
    return Value.of(bytes == null ? new byte[0] : bytes);
  }
}
