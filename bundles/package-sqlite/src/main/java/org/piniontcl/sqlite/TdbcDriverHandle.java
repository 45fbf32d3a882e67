package org.piniontcl.sqlite;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.sqlite.database.Bindings;
import org.piniontcl.sqlite.database.Cursor;
import org.piniontcl.sqlite.database.Database;
import org.piniontcl.sqlite.sql.SqlScript;

/** What a TDBC connection needs of its database, beyond the methods of {@code sqlite3}. */
final class TdbcDriverHandle {
  private static final Value ADD_RESULT = Value.of("addresult");
  private static final Value ADD_ROW = Value.of("addrow");
  private static final Value ROW_COUNT = Value.of("setrowcount");

  private final Database database;

  /** Stands for the transaction that {@link #begin} began, while it lasts. */
  private @Nullable Object transaction;

  TdbcDriverHandle(Database database) {
    this.database = database;
  }

  /** The names of the variables in some SQL, each once. */
  @TclCommand("variables")
  static List<String> variables(String sql) {
    return SqlScript.parse(sql).statements().stream()
        .flatMap(statement -> statement.parameters().stream())
        .flatMap(parameter -> parameter.variable().stream())
        .distinct()
        .toList();
  }

  /**
   * Runs all the statements to their ends, so that an open result set holds no lock and sees no
   * later change.
   *
   * @param results a command that {@code tdbc::Results} made
   */
  @TclCommand("execute")
  void execute(Interp interp, Value results, String sql, Optional<Map<String, Value>> dictionary)
      throws TclException {
    Bindings bindings =
        dictionary.map(Bindings::ofDictionary).orElseGet(() -> Bindings.ofVariables(database));
    try (Cursor cursor = Cursor.of(database, sql, bindings)) {
      long before = database.totalChanges();
      while (cursor.nextStatement()) {
        Value columns = Value.list(cursor.columns().stream().map(Value::of).toList());
        interp.invoke(List.of(results, ADD_RESULT, columns));
        while (cursor.nextRow()) {
          interp.invoke(List.of(results, ADD_ROW, optionals(cursor.row())));
        }
        long after = database.totalChanges();
        interp.invoke(
            List.of(results, ROW_COUNT, Value.of(after == before ? 0 : database.changes())));
        before = after;
      }
    }
  }

  private static Value optionals(@Nullable Value[] row) {
    List<Value> columns = new ArrayList<>(row.length);
    for (Value column : row) {
      columns.add(column == null ? Value.list() : Value.list(column));
    }
    return Value.list(columns);
  }

  @TclCommand("begin")
  void begin() throws TclException {
    database.query("BEGIN");
    transaction = new Object();
  }

  @TclCommand("commit")
  void commit() throws TclException {
    database.query("COMMIT");
    transaction = null;
  }

  @TclCommand("rollback")
  void rollBack() throws TclException {
    transaction = null;
    database.query("ROLLBACK");
  }

  /** Rolls back what a command begins and does not end, as a cancelled script cannot do that. */
  @TclCommand("guard")
  Step guard(Value... command) {
    Object outer = transaction;
    return Step.invoke(List.of(command))
        .then(
            (interp, outcome) -> {
              if (transaction != null && transaction != outer) {
                transaction = null;
                database.transactions().rollBack();
              }
              return outcome;
            });
  }
}
