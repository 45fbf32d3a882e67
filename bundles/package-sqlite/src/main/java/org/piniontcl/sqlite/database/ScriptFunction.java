package org.piniontcl.sqlite.database;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.sqlite.Function;
import org.sqlite.core.Codes;

/** An SQL function that a script computes. */
public final class ScriptFunction extends Function {
  public static final int DETERMINISTIC = 0x800;
  public static final int DIRECT_ONLY = 0x80000;
  public static final int INNOCUOUS = 0x200000;

  private final Database database;
  private final String name;
  private final Value script;
  private final SqlType resultType;
  private boolean running;

  private ScriptFunction(Database database, String name, Value script, SqlType resultType) {
    this.database = database;
    this.name = name;
    this.script = script;
    this.resultType = resultType;
  }

  /**
   * Adds a function, or replaces the one with this name and number of arguments.
   *
   * @param arguments how many it takes, or -1 for any number
   */
  public static void define(
      Database database, String name, int arguments, int flags, SqlType resultType, Value script)
      throws TclException {
    if (arguments < -1 || arguments > Byte.MAX_VALUE) {
      throw new TclException("number of arguments must be between -1 and " + Byte.MAX_VALUE);
    }
    database.checkText(name, "the function's name");
    ScriptFunction function = new ScriptFunction(database, name, script, resultType);
    database.run(db -> Function.create(database.connection(), name, function, arguments, flags));
  }

  @Override
  protected void xFunc() throws SQLException {
    // The driver keeps the call's context in this object, where an inner call has overwritten it.
    if (running) {
      TclException refusal = Unsupported.error("a function that calls itself: " + name);
      database.fail(refusal);
      throw new SQLException(refusal.getMessage());
    }
    running = true;
    try {
      Outcome outcome = database.interp().run(call(arguments()));
      if (outcome.code() == Outcome.BREAK) {
        result();
      } else {
        answer(resultType.convert(ScriptCallback.resultOf(outcome)));
      }
    } catch (TclException failure) {
      database.fail(failure);
      throw new SQLException(failure.getMessage(), failure);
    } finally {
      running = false;
    }
  }

  /** With arguments the script is a list of words, which undergo no substitution. */
  private Step call(Value[] arguments) throws TclException {
    if (arguments.length == 0) {
      return Step.eval(script);
    }
    List<Value> words = new ArrayList<>(script.asList());
    Collections.addAll(words, arguments);
    return Step.invoke(words);
  }

  private Value[] arguments() throws SQLException {
    Value[] values = new Value[args()];
    for (int i = 0; i < values.length; i++) {
      values[i] =
          switch (value_type(i)) {
            case Codes.SQLITE_INTEGER -> Value.of(value_long(i));
            case Codes.SQLITE_FLOAT -> Value.of(value_double(i));
            case Codes.SQLITE_TEXT -> Value.of(value_text(i));
            case Codes.SQLITE_BLOB -> Cursor.blob(value_blob(i));
            default -> database.nullValue();
          };
    }
    return values;
  }

  private void answer(Object value) throws SQLException, TclException {
    database.checkValue(value, "a function's result");
    if (value instanceof Long integer) {
      result(integer.longValue());
    } else if (value instanceof Double real) {
      result(real.doubleValue());
    } else if (value instanceof byte[] bytes) {
      result(bytes);
    } else {
      result(value.toString());
    }
  }
}
