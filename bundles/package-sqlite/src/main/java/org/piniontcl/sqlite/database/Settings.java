package org.piniontcl.sqlite.database;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/** The switches of {@code config}. The driver reaches only those that have a pragma. */
public final class Settings {
  private static final String LOAD_EXTENSION = "load_extension";

  private static final Map<String, String> PRAGMAS =
      Map.of(
          "enable_fkey", "foreign_keys",
          "legacy_alter_table", "legacy_alter_table",
          "trusted_schema", "trusted_schema",
          "writable_schema", "writable_schema");

  private static final Set<String> OUT_OF_REACH =
      Set.of(
          "defensive",
          "dqs_ddl",
          "dqs_dml",
          "enable_qpsg",
          "enable_trigger",
          "enable_view",
          "fts3_tokenizer",
          "legacy_file_format",
          "no_ckpt_on_close",
          "reset_database",
          "trigger_eqp");

  private final Database database;
  private boolean loadsExtensions;

  public Settings(Database database) {
    this.database = database;
  }

  public Map<String, Value> all() throws TclException {
    Map<String, Value> values = new LinkedHashMap<>();
    for (String name :
        Stream.concat(PRAGMAS.keySet().stream(), Stream.of(LOAD_EXTENSION)).sorted().toList()) {
      values.put(name, get(name));
    }
    return values;
  }

  public Value get(String name) throws TclException {
    return name.equals(LOAD_EXTENSION)
        ? Value.of(loadsExtensions)
        : database.queryValue(pragma(name));
  }

  public void set(String name, boolean on) throws TclException {
    if (name.equals(LOAD_EXTENSION)) {
      database.run(db -> db.enable_load_extension(on));
      loadsExtensions = on;
    } else {
      database.query(pragma(name) + " = " + on);
    }
  }

  private static String pragma(String name) throws TclException {
    if (OUT_OF_REACH.contains(name)) {
      throw Unsupported.error("config " + name);
    } else if (!PRAGMAS.containsKey(name)) {
      throw new TclException("unknown config option: \"" + name + "\"");
    }
    return "PRAGMA " + PRAGMAS.get(name);
  }
}
