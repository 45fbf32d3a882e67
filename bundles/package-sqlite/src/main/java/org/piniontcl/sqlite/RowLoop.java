package org.piniontcl.sqlite;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.sqlite.database.Cursor;
import org.piniontcl.sqlite.database.Database;

/** Runs a script for each row, as {@code eval} does. A coroutine may yield from it. */
final class RowLoop {
  private final Database database;
  private final Cursor cursor;
  private final Target target;
  private final Value body;
  private List<String> columns = List.of();

  /**
   * Where a row goes.
   *
   * @param variable an array or dictionary, or nothing to give each column a variable of its own
   */
  record Target(String variable, boolean asDictionary, boolean withoutNulls) {}

  RowLoop(Database database, Cursor cursor, Target target, Value body) {
    this.database = database;
    this.cursor = cursor;
    this.target = target;
    this.body = body;
  }

  Step start() {
    database.retain();
    return Value.empty().then(this::afterBody).then(this::finish);
  }

  private Step afterBody(Interp interp, Outcome outcome) throws TclException {
    return switch (outcome.code()) {
      case Outcome.OK, Outcome.CONTINUE ->
          fetch(interp) ? Step.eval(body).then(this::afterBody) : Value.empty();
      case Outcome.BREAK -> Value.empty();
      default -> outcome;
    };
  }

  private Step finish(Interp interp, Outcome outcome) throws TclException {
    try {
      cursor.close();
      return outcome;
    } finally {
      database.release();
    }
  }

  private boolean fetch(Interp interp) throws TclException {
    while (!cursor.nextRow()) {
      if (!cursor.nextStatement()) {
        return false;
      }
      columns = cursor.columns();
      if (!target.variable().isEmpty() && !columns.isEmpty()) {
        Value names = Value.list(columns.stream().map(Value::of).toList());
        store(interp, List.of("*"), new Value[] {names});
      }
    }
    store(interp, columns, cursor.row());
    return true;
  }

  private void store(Interp interp, List<String> keys, @Nullable Value[] values)
      throws TclException {
    String variable = target.variable();
    if (variable.isEmpty()) {
      for (int i = 0; i < values.length; i++) {
        interp.setVariable(keys.get(i), database.orNullValue(values[i]));
      }
    } else if (target.asDictionary()) {
      Value before = interp.hasVariable(variable) ? interp.getVariable(variable) : Value.empty();
      Map<String, Value> entries = new LinkedHashMap<>(before.asDict());
      putAll(entries, keys, values).forEach(entries::remove);
      interp.setVariable(variable, Value.dict(entries));
    } else {
      Map<String, Value> elements = new LinkedHashMap<>();
      List<String> absent = putAll(elements, keys, values);
      interp.setArray(variable, elements);
      for (String key : absent) {
        interp.unsetVariable(variable + "(" + key + ")");
      }
    }
  }

  /** Gives the keys that are left out for being NULL. */
  private List<String> putAll(
      Map<String, Value> into, List<String> keys, @Nullable Value[] values) {
    List<String> absent = new ArrayList<>(0);
    for (int i = 0; i < values.length; i++) {
      if (values[i] == null && target.withoutNulls()) {
        absent.add(keys.get(i));
      } else {
        into.put(keys.get(i), database.orNullValue(values[i]));
      }
    }
    return absent;
  }
}
