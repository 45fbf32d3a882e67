package org.piniontcl.sqlite;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.CommandToken;
import org.piniontcl.api.Default;
import org.piniontcl.api.Installer;
import org.piniontcl.api.Option;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.sqlite.database.Bindings;
import org.piniontcl.sqlite.database.Cursor;
import org.piniontcl.sqlite.database.Database;
import org.piniontcl.sqlite.database.ScriptCollation;
import org.piniontcl.sqlite.database.ScriptFunction;
import org.piniontcl.sqlite.database.Settings;
import org.piniontcl.sqlite.database.Snapshots;
import org.piniontcl.sqlite.database.SqlType;
import org.piniontcl.sqlite.database.TableImport;
import org.piniontcl.sqlite.database.Tracer;
import org.piniontcl.sqlite.database.Transactions;
import org.piniontcl.sqlite.database.Unsupported;
import org.piniontcl.sqlite.sql.SqlScript;

/** The command of an open database. */
final class DatabaseHandle implements AutoCloseable {
  private final Database database;
  private final Settings settings;
  private final Bindings variables;
  private @Nullable CommandToken token;

  DatabaseHandle(Database database) {
    this.database = database;
    this.settings = new Settings(database);
    this.variables = Bindings.ofVariables(database);
  }

  void install(Installer installer, String name) {
    token = installer.createHandle(name, this);
  }

  @TclCommand("close")
  void delete() {
    Objects.requireNonNull(token).delete();
  }

  @Override
  public void close() {
    database.release();
  }

  // Statements

  @TclCommand(value = "eval", usage = "?OPTIONS? SQL ?VAR-NAME? ?SCRIPT?")
  Step eval(
      @Option("-asdict") boolean asDictionary,
      @Option("-withoutnulls") boolean withoutNulls,
      String sql,
      Optional<Value> first,
      Optional<Value> second)
      throws TclException {
    Cursor cursor = Cursor.of(database, sql, variables);
    if (first.isEmpty()) {
      return allColumns(cursor);
    }
    String variable = second.isPresent() ? first.get().toString() : "";
    RowLoop.Target target = new RowLoop.Target(variable, asDictionary, withoutNulls);
    return new RowLoop(database, cursor, target, second.orElse(first.get())).start();
  }

  private Value allColumns(Cursor cursor) throws TclException {
    List<Value> values = new ArrayList<>();
    try (cursor) {
      while (cursor.advance()) {
        for (Value column : cursor.row()) {
          values.add(database.orNullValue(column));
        }
      }
    }
    return Value.list(values);
  }

  @TclCommand(value = "onecolumn", usage = "SQL")
  Value oneColumn(String sql) throws TclException {
    try (Cursor cursor = Cursor.of(database, sql, variables)) {
      return cursor.advance() ? database.orNullValue(cursor.row()[0]) : Value.empty();
    }
  }

  @TclCommand(value = "exists", usage = "SQL")
  boolean exists(String sql) throws TclException {
    try (Cursor cursor = Cursor.of(database, sql, variables)) {
      return cursor.advance();
    }
  }

  @TclCommand(value = "transaction", usage = "[TYPE] SCRIPT")
  Step transaction(@Default("deferred") Transactions.Type type, Value script) throws TclException {
    return database.transactions().around(type, Step.eval(script));
  }

  @TclCommand(value = "complete", usage = "SQL")
  static boolean complete(String sql) {
    return SqlScript.parse(sql).complete();
  }

  @TclCommand("interrupt")
  void interrupt() throws TclException {
    database.interrupt();
  }

  // State

  @TclCommand("changes")
  long changes() throws TclException {
    return database.changes();
  }

  @TclCommand("total_changes")
  long totalChanges() throws TclException {
    return database.totalChanges();
  }

  @TclCommand("last_insert_rowid")
  Value lastInsertRowId() throws TclException {
    return database.queryValue("SELECT last_insert_rowid()");
  }

  @TclCommand("errorcode")
  int errorCode() {
    return database.errorCode();
  }

  @TclCommand("version")
  Value version() throws TclException {
    return database.queryValue("SELECT sqlite_version()");
  }

  // Settings

  @TclCommand(value = "nullvalue", usage = "NULLVALUE")
  Value nullValue(Optional<Value> value) {
    value.ifPresent(database::setNullValue);
    return database.nullValue();
  }

  @TclCommand(value = "timeout", usage = "MILLISECONDS")
  void timeout(int milliseconds) throws TclException {
    database.hooks().setTimeout(milliseconds);
  }

  @TclCommand("cache flush")
  void flushCache() throws TclException {
    database.statements().flush();
  }

  @TclCommand("cache size")
  void resizeCache(int n) throws TclException {
    database.statements().resize(n);
  }

  @TclCommand(value = "config", usage = "?OPTION? ?BOOLEAN?")
  Value config(Optional<String> option, Optional<Boolean> on) throws TclException {
    if (option.isEmpty()) {
      return Value.dict(settings.all());
    }
    String name = option.get().replaceFirst("^-", "");
    if (on.isPresent()) {
      settings.set(name, on.get());
    }
    return settings.get(name);
  }

  @TclCommand(value = "enable_load_extension", usage = "BOOLEAN")
  void enableLoadExtension(boolean on) throws TclException {
    settings.set("load_extension", on);
  }

  // Callbacks

  @TclCommand(value = "function", usage = "NAME ?SWITCHES? SCRIPT")
  void function(
      String name,
      @Option("-argcount") @Default("-1") int arguments,
      @Option("-deterministic") boolean deterministic,
      @Option("-directonly") boolean directOnly,
      @Option("-innocuous") boolean innocuous,
      @Option("-returntype") @Default("any") SqlType type,
      Value script)
      throws TclException {
    int flags =
        (deterministic ? ScriptFunction.DETERMINISTIC : 0)
            | (directOnly ? ScriptFunction.DIRECT_ONLY : 0)
            | (innocuous ? ScriptFunction.INNOCUOUS : 0);
    ScriptFunction.define(database, name, arguments, flags, type, script);
  }

  @TclCommand(value = "collate", usage = "NAME SCRIPT")
  void collate(String name, Value script) throws TclException {
    ScriptCollation.define(database, name, script);
  }

  @TclCommand(value = "bind_fallback", usage = "?CALLBACK?")
  Value bindFallback(Optional<Value> script) throws TclException {
    return getOrSet(script, database.hooks().bindFallback(), database.hooks()::setBindFallback);
  }

  @TclCommand(value = "busy", usage = "CALLBACK")
  Value busy(Optional<Value> script) throws TclException {
    return getOrSet(script, database.hooks().busy(), database.hooks()::setBusy);
  }

  @TclCommand("progress")
  Value progress(Words words) throws TclException {
    if (words.size() == 1) {
      return database.hooks().progress();
    } else if (words.size() != 3) {
      throw words.wrongArgs(1, "N CALLBACK");
    }
    database.hooks().setProgress(words.get(1).asInt(), words.get(2));
    return Value.empty();
  }

  @TclCommand(value = "commit_hook", usage = "?CALLBACK?")
  Value commitHook(Optional<Value> script) throws TclException {
    return getOrSet(script, database.hooks().commit(), database.hooks()::setCommit);
  }

  @TclCommand(value = "rollback_hook", usage = "?SCRIPT?")
  Value rollbackHook(Optional<Value> script) throws TclException {
    return exchange(script, database.hooks().rollback(), database.hooks()::setRollback);
  }

  @TclCommand(value = "update_hook", usage = "?SCRIPT?")
  Value updateHook(Optional<Value> script) throws TclException {
    return exchange(script, database.hooks().update(), database.hooks()::setUpdate);
  }

  @TclCommand(value = "trace", usage = "?CALLBACK?")
  Value trace(Optional<Value> script) throws TclException {
    return getOrSet(script, database.tracer().trace(), database.tracer()::setTrace);
  }

  @TclCommand(value = "profile", usage = "?CALLBACK?")
  Value profile(Optional<Value> script) throws TclException {
    return getOrSet(script, database.tracer().profile(), database.tracer()::setProfile);
  }

  @TclCommand(value = "trace_v2", usage = "?CALLBACK? ?MASK?")
  Value traceEvents(Optional<Value> script, @Default("statement") List<String> mask)
      throws TclException {
    Set<Tracer.Event> events = Tracer.Event.parse(mask);
    Tracer tracer = database.tracer();
    return getOrSet(script, tracer.eventTrace(), given -> tracer.setEventTrace(given, events));
  }

  private interface Setter {
    void set(Value script) throws TclException;
  }

  private static Value getOrSet(Optional<Value> given, Value present, Setter setter)
      throws TclException {
    exchange(given, present, setter);
    return given.isPresent() ? Value.empty() : present;
  }

  private static Value exchange(Optional<Value> given, Value present, Setter setter)
      throws TclException {
    if (given.isPresent()) {
      setter.set(given.get());
    }
    return present;
  }

  // Data in bulk

  @TclCommand(value = "incrblob", usage = "?-readonly? ?DB? TABLE COLUMN ROWID")
  String openBlob(
      @Option("-readonly") boolean readOnly,
      @Default("main") String schema,
      String table,
      String column,
      long rowId)
      throws TclException {
    return database.blobs().open(schema, table, column, rowId, readOnly);
  }

  @TclCommand(
      value = "copy",
      usage = "CONFLICT-ALGORITHM TABLE FILENAME ?SEPARATOR? ?NULLINDICATOR?")
  Step copy(
      TableImport.Conflict conflictAlgorithm,
      String table,
      String file,
      @Default("\t") String separator,
      @Default("") String nullIndicator)
      throws TclException {
    return new TableImport(table, separator, nullIndicator, conflictAlgorithm).from(database, file);
  }

  @TclCommand(value = "backup", usage = "?DATABASE? FILENAME")
  void backUp(@Default("main") String schema, String file) throws TclException {
    Snapshots.backUp(database, schema, file);
  }

  @TclCommand(value = "restore", usage = "?DATABASE? FILENAME")
  void restore(@Default("main") String schema, String file) throws TclException {
    Snapshots.restore(database, schema, file);
  }

  @TclCommand(value = "serialize", usage = "?DATABASE?")
  byte[] serialize(@Default("main") String schema) throws TclException {
    return Snapshots.serialize(database, schema);
  }

  @TclCommand("deserialize")
  void deserialize(Words words) throws TclException {
    if (words.size() > 3 && words.get(1).toString().startsWith("-")) {
      throw Unsupported.error("the options of deserialize");
    } else if (words.size() < 2 || words.size() > 3) {
      throw words.wrongArgs(1, "?DATABASE? VALUE");
    }
    String schema = words.size() == 3 ? words.get(1).toString() : "main";
    Snapshots.deserialize(database, schema, words.get(words.size() - 1).asBytes());
  }

  // What the driver cannot do. A hook of this kind is never set, and may be asked for or removed.

  @TclCommand(value = "authorizer", usage = "?CALLBACK?")
  static void authorizer(@Default("") String script) throws TclException {
    refuseHook("authorizer", script);
  }

  @TclCommand(value = "collation_needed", usage = "SCRIPT")
  static void collationNeeded(String script) throws TclException {
    refuseHook("collation_needed", script);
  }

  @TclCommand(value = "unlock_notify", usage = "?SCRIPT?")
  static void unlockNotify(@Default("") String script) throws TclException {
    refuseHook("unlock_notify", script);
  }

  @TclCommand(value = "wal_hook", usage = "?SCRIPT?")
  static void walHook(@Default("") String script) throws TclException {
    refuseHook("wal_hook", script);
  }

  private static void refuseHook(String method, String script) throws TclException {
    if (!script.isEmpty()) {
      throw Unsupported.error(method);
    }
  }

  @TclCommand("erroroffset")
  static void errorOffset(Words ignored) throws TclException {
    throw Unsupported.error("erroroffset");
  }

  @TclCommand("format")
  static void format(Words ignored) throws TclException {
    throw Unsupported.error("format");
  }

  @TclCommand("preupdate")
  static void preupdate(Words ignored) throws TclException {
    throw Unsupported.error("preupdate");
  }

  @TclCommand("rekey")
  static void rekey(Words ignored) throws TclException {
    throw Unsupported.error("encryption");
  }

  @TclCommand("status")
  static void status(Words ignored) throws TclException {
    throw Unsupported.error("status");
  }
}
