package org.piniontcl.sqlite.database;

import org.piniontcl.api.TclException;
import org.piniontcl.sqlite.sql.SqlStatement;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.core.Codes;
import org.sqlite.core.DB;

/** Copies whole databases to and from files and bytes. */
public final class Snapshots {
  private Snapshots() {}

  public static void backUp(Database database, String schema, String file) throws TclException {
    requireSchema(database, schema, "backup failed: ");
    String path = Location.resolve(database.interp(), file).toString();
    Progress progress = new Progress();
    int status = database.call(db -> db.backup(schema, path, progress));
    progress.check(status, "backup", "target");
  }

  public static void restore(Database database, String schema, String file) throws TclException {
    requireSchema(database, schema, "restore failed: ");
    String path = Location.resolve(database.interp(), file).toString();
    Progress progress = new Progress();
    int status = database.call(db -> db.restore(schema, path, progress));
    progress.check(status, "restore", "source");
  }

  public static byte[] serialize(Database database, String schema) throws TclException {
    requireSchema(database, schema, "");
    String pages = "PRAGMA " + SqlStatement.quoteName(schema) + ".page_count";
    if (database.queryValue(pages).asLong() == 0) {
      return new byte[0];
    }
    return database.call(db -> db.serialize(schema));
  }

  public static void deserialize(Database database, String schema, byte[] image)
      throws TclException {
    requireSchema(database, schema, "");
    // SQLite would free the pages under a running statement.
    if (database.statements().anyInUse()) {
      throw new TclException("cannot deserialize while a statement is running");
    }
    database.run(db -> db.deserialize(schema, image));
  }

  private static void requireSchema(Database database, String schema, String prefix)
      throws TclException {
    String sql = "SELECT 1 FROM pragma_database_list WHERE name = ? COLLATE NOCASE";
    if (!schema.equals("main") && !schema.equals("temp") && database.query(sql, schema).isEmpty()) {
      throw new TclException(prefix + "unknown database " + schema);
    }
    database.blobs().store();
  }

  /** The driver's status is that of the file alone, so the pages that are left must tell too. */
  private static final class Progress implements DB.ProgressObserver {
    private boolean finished;

    @Override
    public void progress(int remaining, int pageCount) {
      finished = remaining == 0;
    }

    void check(int status, String operation, String fileRole) throws TclException {
      if ((status & 0xff) == Codes.SQLITE_CANTOPEN) {
        throw new TclException(
            "cannot open " + fileRole + " database: unable to open database file");
      } else if (status != Codes.SQLITE_OK) {
        throw new TclException(
            operation + " failed: " + SQLiteErrorCode.getErrorCode(status).message);
      } else if (!finished) {
        throw new TclException(
            operation + " failed: a database is in use, read-only or not a database");
      }
    }
  }
}
