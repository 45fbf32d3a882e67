package org.piniontcl.tdbc.jdbc;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.tdbc.drivers.Connector;
import org.piniontcl.tdbc.drivers.Link;
import org.piniontcl.tdbc.drivers.Target;
import org.piniontcl.tdbc.sql.SqlErrors;

/**
 * A JDBC connection, with its transaction and the one result that it may be streaming.
 *
 * <p>Many drivers cannot run a statement or commit while a result is open. So before any other use
 * of the connection, the rest of that result is drained into its queue.
 */
public final class Session implements AutoCloseable {
  private final Set<StatementHandle> statements = new HashSet<>();
  private @Nullable Link link;
  private @Nullable RowStream streaming;
  private boolean isPostgres;

  /** Stands for the transaction that a script has begun, while it lasts. */
  private @Nullable Object transaction;

  interface Work<T extends @Nullable Object> {
    T with(Connection connection) throws SQLException, TclException;
  }

  interface Action {
    void with(Connection connection) throws SQLException, TclException;
  }

  private Session() {}

  public static Session open(Interp interp, Connector connector, Target target)
      throws TclException {
    Session session = new Session();
    Step close =
        Value.empty()
            .then(
                (in, outcome) -> {
                  session.close();
                  return outcome;
                });
    try {
      session.link = connector.connect(interp, target, () -> interp.submit(close));
      Connection connection = session.link.connection();
      String product = connection.getMetaData().getDatabaseProductName();
      session.isPostgres = "PostgreSQL".equals(product);
      connection.setAutoCommit(true);
      if ("H2".equals(product)) {
        askH2ToStream(connection, target);
      }
      return session;
    } catch (SQLException e) {
      session.close();
      throw SqlErrors.of(e);
    }
  }

  /** Otherwise it makes a whole result first. A data source's settings are left to its owner. */
  private static void askH2ToStream(Connection connection, Target target) throws SQLException {
    String setting = "LAZY_QUERY_EXECUTION";
    String given = target.url() + target.properties().keySet();
    if (!target.url().isEmpty() && !given.toUpperCase(Locale.ROOT).contains(setting)) {
      try (PreparedStatement set = connection.prepareStatement("SET " + setting + " 1")) {
        set.execute();
      }
    }
  }

  <T extends @Nullable Object> T call(Work<T> work) throws TclException {
    if (streaming != null) {
      streaming.results().drain();
    }
    if (link == null) {
      throw closedError();
    }
    try {
      return work.with(link.connection());
    } catch (SQLException e) {
      throw SqlErrors.of(e);
    }
  }

  void run(Action action) throws TclException {
    call(
        connection -> {
          action.with(connection);
          return true;
        });
  }

  /** PostgreSQL streams only within a transaction, and converts only text that has no type. */
  boolean isPostgres() {
    return isPostgres;
  }

  Set<StatementHandle> statements() {
    return statements;
  }

  @Nullable RowStream streaming() {
    return streaming;
  }

  void setStreaming(@Nullable RowStream stream) {
    streaming = stream;
  }

  @Nullable Object transaction() {
    return transaction;
  }

  void begin() throws TclException {
    if (transaction != null) {
      throw SqlErrors.error("25001", "cannot start a transaction within a transaction");
    }
    run(connection -> connection.setAutoCommit(false));
    transaction = new Object();
  }

  /** If this fails, the transaction is still to be rolled back. */
  void commit() throws TclException {
    end("commit", Connection::commit);
  }

  void rollBack() throws TclException {
    end("rollback", Connection::rollback);
  }

  private void end(String verb, Action ending) throws TclException {
    if (transaction == null) {
      throw SqlErrors.error("25000", "cannot " + verb + " - no transaction is active");
    }
    run(ending);
    transaction = null;
    run(connection -> connection.setAutoCommit(true));
  }

  /** Rolls back an open transaction, which some drivers would commit. */
  @Override
  public void close() throws TclException {
    Link closing = link;
    if (closing == null) {
      return;
    }
    link = null;
    try (Connection connection = closing.connection()) {
      try {
        for (StatementHandle statement : List.copyOf(statements)) {
          statement.close();
        }
      } finally {
        if (transaction != null) {
          connection.rollback();
          connection.setAutoCommit(true);
        }
      }
    } catch (SQLException e) {
      throw SqlErrors.of(e);
    } finally {
      closing.release().run();
    }
  }

  static TclException closedError() {
    return SqlErrors.error("08003", "the connection is closed, as its driver has left");
  }
}
