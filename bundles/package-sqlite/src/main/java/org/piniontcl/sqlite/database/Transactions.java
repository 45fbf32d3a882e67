package org.piniontcl.sqlite.database;

import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;

/** Runs work in transactions, which nest as savepoints. */
public final class Transactions {
  private static final String SAVEPOINT = "pinion_transaction";

  /** When a transaction takes its locks. */
  public enum Type {
    DEFERRED,
    EXCLUSIVE,
    IMMEDIATE
  }

  private final Database database;
  private int depth;

  Transactions(Database database) {
    this.database = database;
  }

  /** Begins one now. It is rolled back if the work ends in an error, and else committed. */
  public Step around(Type type, Step work) throws TclException {
    boolean outermost = depth == 0 && tryToBegin(type);
    if (!outermost) {
      database.query("SAVEPOINT " + SAVEPOINT);
    }
    depth++;
    database.retain();
    return work.then(
        (interp, outcome) -> {
          try {
            end(outermost, outcome.code() != Outcome.ERROR);
            return outcome;
          } finally {
            depth--;
            database.release();
          }
        });
  }

  /** Works even if the interpreter is cancelled, and does nothing if there is no transaction. */
  public void rollBack() {
    undo("ROLLBACK");
  }

  /** The driver cannot be asked whether a script has begun a transaction itself. */
  private boolean tryToBegin(Type type) throws TclException {
    try {
      database.query("BEGIN " + type);
      return true;
    } catch (TclException refused) {
      if (refused.getMessage().contains("within a transaction")) {
        return false;
      }
      throw refused;
    }
  }

  private void end(boolean outermost, boolean commit) throws TclException {
    boolean committed = false;
    try {
      if (commit) {
        database.query(outermost ? "COMMIT" : "RELEASE " + SAVEPOINT);
        committed = true;
      }
    } finally {
      if (!committed) {
        undo(outermost ? "ROLLBACK" : "ROLLBACK TO " + SAVEPOINT + "; RELEASE " + SAVEPOINT);
      }
    }
  }

  private void undo(String sql) {
    int errorCode = database.errorCode();
    try {
      database.hooks().runToTheEnd(sql);
    } catch (TclException alreadyOver) {
      // Some errors end the transaction themselves, and the error to report is that one.
    }
    database.setErrorCode(errorCode);
  }
}
