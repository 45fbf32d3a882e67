package org.piniontcl.tdbc.jdbc;

import java.sql.CallableStatement;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Installer;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.tdbc.results.Results;
import org.piniontcl.tdbc.sql.BoundVariables;
import org.piniontcl.tdbc.sql.SqlErrors;

/** What a {@code tdbc::jdbc::statement} does in Java. */
final class StatementHandle implements AutoCloseable {
  private static final Pattern QUERY =
      Pattern.compile(
          "(?:[\\s(]++|--[^\\n]*+|/\\*.*?\\*/)*+(?:select|with|values|table)\\b",
          Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

  private final Installer installer;
  private final Session session;
  private final Parameters parameters;
  private final boolean isQuery;
  private final boolean isFunctionCall;
  private final IntSupplier timeoutMillis;
  private @Nullable PreparedStatement prepared;
  private int timeoutSeconds;

  StatementHandle(
      Installer installer,
      Session session,
      PreparedStatement prepared,
      BoundVariables.Marked sql,
      IntSupplier timeoutMillis) {
    this.installer = installer;
    this.session = session;
    this.prepared = prepared;
    this.parameters = new Parameters(sql.names(), session.isPostgres());
    this.isQuery = QUERY.matcher(sql.sql()).lookingAt();
    this.isFunctionCall = sql.sql().startsWith("{? =");
    this.timeoutMillis = timeoutMillis;
    session.statements().add(this);
  }

  @TclCommand("params")
  Map<String, Value> params() throws TclException {
    return session.call(connection -> parameters.describe(prepared()));
  }

  @TclCommand(value = "paramtype", usage = "name ?direction? type ?precision? ?scale?")
  void paramType(String name, Value first, Value... rest) throws TclException {
    List<Value> description = new ArrayList<>(List.of(rest));
    description.add(0, first);
    parameters.declare(name, Parameter.parse(description));
  }

  /** Executes it, and makes a command for the results. */
  @TclCommand("execute")
  void execute(Interp interp, String name, Optional<Map<String, Value>> dictionary)
      throws TclException {
    Map<String, Value> values =
        dictionary.isPresent() ? dictionary.get() : parameters.variablesOf(interp);
    Results results = new Results();
    installer.createHandle(name, results);
    session.run(
        connection -> {
          PreparedStatement statement = prepared();
          parameters.bind(statement, values);
          applyTimeout(statement);
          RowStream.execute(session, connection, statement, isQuery, results);
          if (statement instanceof CallableStatement call) {
            readOutputs(call, results);
          }
          results.readAhead(RowStream.FETCH_SIZE);
        });
  }

  /** A procedure's outputs follow its rows, but a function's value may be its only row. */
  private void readOutputs(CallableStatement call, Results results)
      throws SQLException, TclException {
    if (!isFunctionCall) {
      results.readAhead(Long.MAX_VALUE);
    }
    results.setOutputs(parameters.outputsOf(call));
  }

  private void applyTimeout(PreparedStatement statement) throws SQLException {
    int seconds = (int) ((timeoutMillis.getAsInt() + 999L) / 1000);
    if (seconds != timeoutSeconds) {
      statement.setQueryTimeout(seconds);
      timeoutSeconds = seconds;
    }
  }

  private PreparedStatement prepared() throws TclException {
    if (prepared == null) {
      throw Session.closedError();
    }
    return prepared;
  }

  @Override
  public void close() throws TclException {
    PreparedStatement closing = prepared;
    prepared = null;
    session.statements().remove(this);
    try (closing) {
      RowStream stream = session.streaming();
      if (stream != null && stream.isOf(closing)) {
        stream.cutOff(Session.closedError());
      }
    } catch (SQLException e) {
      throw SqlErrors.of(e);
    }
  }
}
