package org.piniontcl.sqlite;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.piniontcl.api.Installer;
import org.piniontcl.api.TclException;
import org.piniontcl.sqlite.database.Database;
import org.piniontcl.sqlite.database.ErrorCodes;
import org.piniontcl.sqlite.database.Location;

/** The databases that one package has open in one interpreter. They close when it leaves. */
final class OpenDatabases {
  private final Installer installer;
  private final Map<Object, Database> open = new LinkedHashMap<>();

  OpenDatabases(Installer installer) {
    this.installer = installer;
    // A suspended coroutine may keep one open after its command has gone.
    installer.onRemove(() -> List.copyOf(open.values()).forEach(Database::close));
  }

  /** Opens a database, and makes its command. As in C, a simple name is global. */
  Database open(String command, Location location, ErrorCodes errorCodes) throws TclException {
    Object key = new Object();
    Database database =
        Database.open(installer.interp(), location, errorCodes, () -> open.remove(key));
    open.put(key, database);
    new DatabaseHandle(database)
        .install(installer, command.contains("::") ? command : "::" + command);
    return database;
  }
}
