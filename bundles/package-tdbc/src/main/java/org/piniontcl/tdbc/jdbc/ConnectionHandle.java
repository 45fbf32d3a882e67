package org.piniontcl.tdbc.jdbc;

import java.sql.PreparedStatement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.piniontcl.api.Installer;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.tdbc.sql.BoundVariables;
import org.piniontcl.tdbc.sql.SqlErrors;

/** What a {@code tdbc::jdbc::connection} does in Java. */
public final class ConnectionHandle implements AutoCloseable {
  private final Installer installer;
  private final Session session;
  private int timeoutMillis;
  private boolean readOnly;

  public ConnectionHandle(Installer installer, Session session) {
    this.installer = installer;
    this.session = session;
  }

  @TclCommand("prepare")
  void prepare(String name, String sql) throws TclException {
    install(name, BoundVariables.mark(sql), false);
  }

  @TclCommand("preparecall")
  void prepareCall(String name, String call) throws TclException {
    String withResultBound = call.strip().replaceFirst("^:?(\\w+)\\s*=\\s*", ":$1 = call ");
    String body = withResultBound.startsWith(":") ? withResultBound : "call " + call.strip();
    install(name, BoundVariables.mark("{" + body + "}"), true);
  }

  private void install(String name, BoundVariables.Marked sql, boolean isCall) throws TclException {
    PreparedStatement prepared =
        session.call(
            connection ->
                isCall
                    ? connection.prepareCall(sql.sql())
                    : connection.prepareStatement(sql.sql()));
    installer.createHandle(
        name, new StatementHandle(installer, session, prepared, sql, () -> timeoutMillis));
  }

  @TclCommand("begin")
  void begin() throws TclException {
    session.begin();
  }

  @TclCommand("commit")
  void commit() throws TclException {
    session.commit();
  }

  @TclCommand("rollback")
  void rollBack() throws TclException {
    session.rollBack();
  }

  /** Rolls back what a command begins and does not end, as a cancelled script cannot do that. */
  @TclCommand("guard")
  Step guard(Value... command) {
    Object outer = session.transaction();
    return Step.invoke(List.of(command))
        .then(
            (interp, outcome) -> {
              if (session.transaction() != null && session.transaction() != outer) {
                rollBackAfterFailure();
              }
              return outcome;
            });
  }

  private void rollBackAfterFailure() {
    try {
      RowStream unread = session.streaming();
      if (unread != null) {
        unread.cutOff(SqlErrors.error("24000", "the transaction was cancelled"));
      }
      session.rollBack();
    } catch (TclException connectionLost) {
      // The database rolls back by itself then, and the first error is the one to report.
    }
  }

  @TclCommand("options")
  Map<String, Value> options() throws TclException {
    Isolation isolation = session.call(Isolation::of);
    Map<String, Value> options = new LinkedHashMap<>();
    options.put("-encoding", Value.of("utf-8"));
    options.put("-isolation", Value.of(isolation.name().toLowerCase(Locale.ROOT)));
    options.put("-readonly", Value.of(readOnly));
    options.put("-timeout", Value.of(timeoutMillis));
    return options;
  }

  @TclCommand("set -encoding")
  static void setEncoding(String name) throws TclException {
    if (!name.equals("utf-8")) {
      throw SqlErrors.error("0A000", "-encoding not supported: JDBC is always Unicode");
    }
  }

  @TclCommand("set -isolation")
  void setIsolation(Isolation isolationLevel) throws TclException {
    session.run(isolationLevel::applyTo);
    if (isolationLevel == Isolation.READONLY) {
      setReadOnly(true);
    }
  }

  @TclCommand("set -readonly")
  void setReadOnly(boolean flag) throws TclException {
    session.run(connection -> connection.setReadOnly(flag));
    readOnly = flag;
  }

  @TclCommand("set -timeout")
  void setTimeout(int milliseconds) {
    timeoutMillis = Math.max(0, milliseconds);
  }

  @TclCommand("tables")
  Map<String, Value> tables(String pattern) throws TclException {
    return session.call(connection -> new Schema(connection).tables(pattern));
  }

  @TclCommand("columns")
  Map<String, Value> columns(String table, String pattern) throws TclException {
    return session.call(connection -> new Schema(connection).columns(table, pattern));
  }

  @TclCommand("primarykeys")
  List<Value> primaryKeys(String table) throws TclException {
    return session.call(connection -> new Schema(connection).primaryKeys(table));
  }

  @TclCommand("foreignkeys")
  List<Value> foreignKeys(Map<String, String> tables) throws TclException {
    return session.call(
        connection ->
            new Schema(connection).foreignKeys(tables.get("primary"), tables.get("foreign")));
  }

  @Override
  public void close() throws TclException {
    session.close();
  }
}
