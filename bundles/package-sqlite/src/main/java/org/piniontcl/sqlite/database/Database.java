package org.piniontcl.sqlite.database;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteException;
import org.sqlite.core.DB;
import org.sqlite.jdbc4.JDBC4Connection;

/**
 * A connection to SQLite, in one interpreter.
 *
 * <p>It works on the driver's thin layer over the C functions. The JDBC layer would begin and
 * commit transactions of its own accord.
 */
public final class Database {
  private final Interp interp;
  private final SQLiteConnection connection;
  private final ErrorCodes errorCodes;
  private final Runnable onClose;
  private final StatementCache statements = new StatementCache(this);
  private final Hooks hooks = new Hooks(this);
  private final Tracer tracer = new Tracer(this);
  private final Transactions transactions = new Transactions(this);
  private final Blobs blobs = new Blobs(this);
  private Value nullValue = Value.empty();
  private int errorCode;
  private int users = 1;
  private int callsUnderWay;
  private boolean closed;
  private @Nullable TclException callbackFailure;

  /** Work in SQLite, during which it may call scripts. */
  interface Call<T extends @Nullable Object> {
    T run(DB sqlite) throws SQLException;
  }

  /** A {@link Call} without a result. */
  interface Action {
    void run(DB sqlite) throws SQLException;
  }

  private Database(
      Interp interp, SQLiteConnection connection, ErrorCodes errorCodes, Runnable onClose) {
    this.interp = interp;
    this.connection = connection;
    this.errorCodes = errorCodes;
    this.onClose = onClose;
  }

  /** Opens a database that has one user: see {@link #release}. */
  public static Database open(
      Interp interp, Location location, ErrorCodes errorCodes, Runnable onClose)
      throws TclException {
    String uri = location.toUri(interp);
    SqlText.checkWhole(location.name(), "the file name", errorCodes);
    Properties settings = new Properties();
    settings.setProperty("open_mode", Integer.toString(location.openFlags()));
    settings.setProperty("busy_timeout", "0");
    SQLiteConnection connection;
    try {
      connection = new JDBC4Connection("jdbc:sqlite:" + uri, uri, settings);
    } catch (SQLiteException e) {
      throw errorCodes.error(messageOf(e), e.getResultCode());
    } catch (SQLException | LinkageError e) {
      Throwable reason = e.getCause() == null ? e : e.getCause();
      throw new TclException("cannot load SQLite: " + reason.getMessage());
    }
    // SQLite itself stays in autocommit mode. This keeps the driver from testing for that.
    connection.getConnectionConfig().setAutoCommit(false);
    Database database = new Database(interp, connection, errorCodes, onClose);
    database.hooks.setProgress(0, Value.empty());
    return database;
  }

  public Interp interp() {
    return interp;
  }

  public StatementCache statements() {
    return statements;
  }

  public Hooks hooks() {
    return hooks;
  }

  public Tracer tracer() {
    return tracer;
  }

  public Transactions transactions() {
    return transactions;
  }

  public Blobs blobs() {
    return blobs;
  }

  SQLiteConnection connection() {
    return connection;
  }

  /** What stands for NULL in results. */
  public Value nullValue() {
    return nullValue;
  }

  public void setNullValue(Value value) {
    nullValue = value;
  }

  public Value orNullValue(@Nullable Value column) {
    return column == null ? nullValue : column;
  }

  /** SQLite's primary code for the last statement. */
  public int errorCode() {
    return errorCode;
  }

  public long changes() throws TclException {
    return call(DB::changes);
  }

  public long totalChanges() throws TclException {
    return call(DB::total_changes);
  }

  public void interrupt() throws TclException {
    run(DB::interrupt);
  }

  /** Runs one of the package's own statements, which no trace sees, and gives its rows. */
  public List<@Nullable Value[]> query(String sql, @Nullable Object... arguments)
      throws TclException {
    List<@Nullable Value[]> rows = new ArrayList<>();
    try (Cursor cursor = Cursor.internal(this, sql, arguments)) {
      while (cursor.advance()) {
        rows.add(cursor.row());
      }
    }
    return rows;
  }

  /** The first column of a {@link #query} that always has a row. */
  public Value queryValue(String sql, @Nullable Object... arguments) throws TclException {
    return orNullValue(query(sql, arguments).get(0)[0]);
  }

  <T extends @Nullable Object> T call(Call<T> work) throws TclException {
    if (closed) {
      throw closedError();
    }
    TclException outerFailure = callbackFailure;
    callbackFailure = null;
    callsUnderWay++;
    try {
      T result = work.run(connection.getDatabase());
      throwCallbackFailure();
      return result;
    } catch (SQLException e) {
      SQLiteErrorCode code =
          e instanceof SQLiteException known ? known.getResultCode() : SQLiteErrorCode.SQLITE_ERROR;
      errorCode = code.code & 0xff;
      throwCallbackFailure();
      throw errorCodes.error(messageOf(e), code);
    } finally {
      callbackFailure = outerFailure;
      if (--callsUnderWay == 0 && closed) {
        disconnect();
      }
    }
  }

  void run(Action work) throws TclException {
    call(
        sqlite -> {
          work.run(sqlite);
          return true;
        });
  }

  void setErrorCode(int code) {
    errorCode = code;
  }

  /** Refuses SQL or a name that SQLite would not get as it is. */
  void checkText(String text, String role) throws TclException {
    try {
      SqlText.checkWhole(text, role, errorCodes);
    } catch (TclException refusal) {
      errorCode = SQLiteErrorCode.SQLITE_ERROR.code;
      throw refusal;
    }
  }

  /** Refuses a value that would not come back as it is. */
  void checkValue(@Nullable Object value, String role) throws TclException {
    try {
      if (value instanceof String text) {
        SqlText.checkEncodable(text, role, errorCodes);
      }
    } catch (TclException refusal) {
      errorCode = SQLiteErrorCode.SQLITE_ERROR.code;
      throw refusal;
    }
  }

  /** Has the call under way end in this error, which cannot be thrown through SQLite. */
  void fail(TclException failure) {
    if (callbackFailure == null) {
      callbackFailure = failure;
    }
  }

  /** Whether the call under way should be given up. */
  boolean isFailing() {
    return closed || callbackFailure != null;
  }

  private void throwCallbackFailure() throws TclException {
    if (callbackFailure != null) {
      throw callbackFailure;
    }
    if (closed) {
      throw closedError();
    }
  }

  private TclException closedError() {
    return errorCodes.error("the database is closed", SQLiteErrorCode.SQLITE_MISUSE);
  }

  /** SQLite's own words, which the driver puts in brackets after its words for the code. */
  private static String messageOf(SQLException failure) {
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof SQLiteException known && message.endsWith(")")) {
      int opening = message.indexOf(" (", known.getResultCode().toString().length());
      if (opening >= 0) {
        return message.substring(opening + 2, message.length() - 1);
      }
    }
    return message;
  }

  /** Keeps it open for a loop or transaction, even if that deletes the database's command. */
  public void retain() {
    users++;
  }

  /** Closes it if this was its last user. */
  public void release() {
    if (--users == 0) {
      close();
    }
  }

  public boolean isClosed() {
    return closed;
  }

  /** Closes it whoever uses it, which rolls back an open transaction. */
  public void close() {
    if (closed) {
      return;
    }
    blobs.closeAll();
    tracer.closing();
    closed = true;
    onClose.run();
    // To free a statement that is calling a script would crash the process.
    if (callsUnderWay == 0) {
      disconnect();
    }
  }

  private void disconnect() {
    try {
      try {
        hooks.remove();
        connection.close();
      } catch (SQLException unfreed) {
        // The driver stops at a statement that it cannot free, but forgets that statement.
        connection.close();
      }
    } catch (SQLException e) {
      String message = "could not close " + connection.getUrl() + ": " + messageOf(e);
      System.getLogger("org.piniontcl").log(System.Logger.Level.WARNING, message);
    }
  }
}
