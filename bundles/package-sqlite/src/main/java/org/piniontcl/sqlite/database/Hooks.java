package org.piniontcl.sqlite.database;

import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.sqlite.BusyHandler;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteCommitListener;
import org.sqlite.SQLiteUpdateListener;
import org.sqlite.core.DB;

/** The scripts that SQLite calls as it works. An empty script removes a hook. */
public final class Hooks {
  /** SQLite's instructions between two looks for a cancel: some tenths of a millisecond. */
  private static final int POLL_INTERVAL = 20_000;

  /** Does nothing but pass a safe point, where a cancel, a limit or a bundle's leaving is seen. */
  private static final Step POLL = Step.invoke(List.of(Value.of("::list")));

  private final Database database;
  private final Listener listener = new Listener();
  private ScriptCallback busy = ScriptCallback.NONE;
  private ScriptCallback progress = ScriptCallback.NONE;
  private ScriptCallback commit = ScriptCallback.NONE;
  private ScriptCallback rollback = ScriptCallback.NONE;
  private ScriptCallback update = ScriptCallback.NONE;
  private ScriptCallback bindFallback = ScriptCallback.NONE;
  private boolean mustFinish;

  Hooks(Database database) {
    this.database = database;
  }

  public Value busy() {
    return busy.script();
  }

  public void setBusy(Value script) throws TclException {
    busy = new ScriptCallback(script);
    database.run(db -> db.busy_handler(busy.isSet() ? new Busy() : null));
  }

  /** Takes the place of the busy script. */
  public void setTimeout(int milliseconds) throws TclException {
    setBusy(Value.empty());
    database.run(db -> db.busy_timeout(milliseconds));
  }

  public Value progress() {
    return progress.script();
  }

  public void setProgress(int instructions, Value script) throws TclException {
    progress = instructions > 0 ? new ScriptCallback(script) : ScriptCallback.NONE;
    int interval = progress.isSet() ? instructions : POLL_INTERVAL;
    database.run(db -> db.register_progress_handler(interval, new Progress()));
  }

  public Value commit() {
    return commit.script();
  }

  public void setCommit(Value script) throws TclException {
    commit = new ScriptCallback(script);
    database.run(db -> db.addCommitListener(listener));
  }

  public Value rollback() {
    return rollback.script();
  }

  public void setRollback(Value script) throws TclException {
    rollback = new ScriptCallback(script);
    database.run(db -> db.addCommitListener(listener));
  }

  public Value update() {
    return update.script();
  }

  public void setUpdate(Value script) throws TclException {
    update = new ScriptCallback(script);
    database.run(db -> db.addUpdateListener(listener));
  }

  public Value bindFallback() {
    return bindFallback.script();
  }

  public void setBindFallback(Value script) {
    bindFallback = new ScriptCallback(script);
  }

  /** The value of a parameter that has no variable, or null for NULL. */
  @Nullable Value fallBack(String parameter) throws TclException {
    if (!bindFallback.isSet()) {
      return null;
    }
    Outcome outcome = bindFallback.call(database.interp(), Value.of(parameter));
    return outcome.isOk() || outcome.code() == Outcome.ERROR ? outcome.orThrow() : null;
  }

  /** Runs a statement that neither a cancel nor the progress script may stop. */
  void runToTheEnd(String sql) throws TclException {
    boolean before = mustFinish;
    mustFinish = true;
    try {
      database.query(sql);
    } finally {
      mustFinish = before;
    }
  }

  /** The native library would keep the handlers, and so this bundle's classes. */
  void remove() throws SQLException {
    DB sqlite = database.connection().getDatabase();
    sqlite.clear_progress_handler();
    sqlite.busy_handler(null);
    sqlite.removeCommitListener(listener);
    sqlite.removeUpdateListener(listener);
  }

  /** Whether a script says to stop, by a number other than 0 or by failing. */
  private boolean objects(ScriptCallback script, Value... arguments) {
    try {
      Value answer = ScriptCallback.resultOf(script.call(database.interp(), arguments));
      return SqlType.INTEGER.convert(answer) instanceof Long number && number != 0;
    } catch (TclException failure) {
      database.fail(failure);
      return true;
    }
  }

  private final class Busy extends BusyHandler {
    @Override
    protected int callback(int earlierCalls) {
      return objects(busy, Value.of(earlierCalls)) || database.isFailing() ? 0 : 1;
    }
  }

  private final class Progress extends ProgressHandler {
    @Override
    protected int progress() {
      if (mustFinish) {
        return 0;
      }
      return database.isFailing() || asksToStop() || database.isFailing() ? 1 : 0;
    }

    private boolean asksToStop() {
      if (progress.isSet()) {
        return objects(progress);
      }
      try {
        database.interp().run(POLL).orThrow();
        return false;
      } catch (TclException stop) {
        database.fail(stop);
        return true;
      }
    }
  }

  private final class Listener implements SQLiteCommitListener, SQLiteUpdateListener {
    @Override
    public void onCommit() {
      if (commit.isSet() && objects(commit)) {
        database.fail(
            Unsupported.error("a commit_hook that refuses: the changes have been committed"));
      }
    }

    @Override
    public void onRollback() {
      rollback.tell(database.interp());
    }

    @Override
    public void onUpdate(Type type, String schema, String table, long rowId) {
      update.tell(
          database.interp(),
          Value.of(type.name()),
          Value.of(schema),
          Value.of(table),
          Value.of(rowId));
    }
  }
}
