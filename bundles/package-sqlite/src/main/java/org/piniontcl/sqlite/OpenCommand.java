package org.piniontcl.sqlite;

import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.sqlite.database.Database;
import org.piniontcl.sqlite.database.ErrorCodes;
import org.piniontcl.sqlite.database.Location;
import org.piniontcl.sqlite.database.Unsupported;

/** The command {@code sqlite3}, whose options may stand before the file's name or after it. */
final class OpenCommand {
  private static final String USAGE =
      "HANDLE ?FILENAME? ?-vfs VFSNAME? ?-readonly BOOLEAN? ?-create BOOLEAN? ?-nofollow BOOLEAN?"
          + " ?-nomutex BOOLEAN? ?-fullmutex BOOLEAN? ?-uri BOOLEAN?";

  private static final Set<String> BOOLEAN_OPTIONS =
      Set.of(
          "-readonly",
          "-create",
          "-nofollow",
          "-uri",
          // These change nothing here.
          "-nomutex",
          "-fullmutex",
          "-translatefilename");

  private final Interp interp;
  private final OpenDatabases databases;

  OpenCommand(Interp interp, OpenDatabases databases) {
    this.interp = interp;
    this.databases = databases;
  }

  @TclCommand(value = "sqlite3", help = "Opens an SQLite database, and makes a command for it")
  Value open(Words words) throws TclException {
    if (words.size() < 2) {
      throw words.wrongArgs(1, USAGE);
    }
    String first = words.get(1).toString();
    if (words.size() == 2 && first.startsWith("-")) {
      return switch (first) {
        case "-version" -> askSqlite("sqlite_version()");
        case "-sourceid" -> askSqlite("sqlite_source_id()");
        case "-has-codec" -> Value.of(false);
        default -> throw words.wrongArgs(1, USAGE);
      };
    }
    databases.open(first, locationIn(words), ErrorCodes.NONE);
    return Value.empty();
  }

  @TclCommand(value = "sqlite", help = "The older name of sqlite3")
  Value openByOlderName(Words words) throws TclException {
    return open(words);
  }

  private static Location locationIn(Words words) throws TclException {
    String file = null;
    String vfs = "";
    Map<String, Boolean> options = new HashMap<>();
    for (Iterator<Value> rest = words.from(2).iterator(); rest.hasNext(); ) {
      String word = rest.next().toString();
      if (!word.startsWith("-") && file == null) {
        file = word;
      } else if (!word.startsWith("-") || !rest.hasNext()) {
        throw words.wrongArgs(1, USAGE);
      } else if (word.equals("-vfs")) {
        vfs = rest.next().toString();
      } else if (BOOLEAN_OPTIONS.contains(word)) {
        options.put(word, rest.next().asBoolean());
      } else if (word.equals("-key")) {
        throw Unsupported.error("encryption");
      } else {
        throw new TclException("unknown option: " + word);
      }
    }
    return new Location(
        file == null ? "" : file,
        options.getOrDefault("-readonly", false),
        options.getOrDefault("-create", true),
        !options.getOrDefault("-nofollow", false),
        options.getOrDefault("-uri", false),
        vfs);
  }

  private Value askSqlite(String expression) throws TclException {
    Database database = Database.open(interp, Location.of(":memory:"), ErrorCodes.NONE, () -> {});
    try {
      return database.queryValue("SELECT " + expression);
    } finally {
      database.close();
    }
  }
}
