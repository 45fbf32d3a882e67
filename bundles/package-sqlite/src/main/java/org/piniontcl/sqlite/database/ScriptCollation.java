package org.piniontcl.sqlite.database;

import org.piniontcl.api.Outcome;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.sqlite.Collation;

/** An order of texts that a script decides. */
public final class ScriptCollation extends Collation {
  private final Database database;
  private final ScriptCallback script;

  private ScriptCollation(Database database, Value script) {
    this.database = database;
    this.script = new ScriptCallback(script);
  }

  public static void define(Database database, String name, Value script) throws TclException {
    database.checkText(name, "the collation's name");
    ScriptCollation collation = new ScriptCollation(database, script);
    database.run(db -> Collation.create(database.connection(), name, collation));
  }

  @Override
  protected int xCompare(String left, String right) {
    if (database.isFailing()) {
      return 0;
    }
    try {
      Outcome outcome = script.call(database.interp(), Value.of(left), Value.of(right));
      return (int) Math.signum(ScriptCallback.resultOf(outcome).asDouble());
    } catch (TclException failure) {
      database.fail(failure);
      stopStatement();
      return 0;
    }
  }

  /** A comparison cannot fail, and an index must not be built on a wrong one. */
  private void stopStatement() {
    try {
      database.interrupt();
    } catch (TclException closed) {
      // Closing stops it too.
    }
  }
}
