package org.piniontcl.sqlite.database;

import org.piniontcl.api.TclException;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.core.Codes;

/** The error code that a failure of SQLite gets. */
public enum ErrorCodes {
  /** As in SQLite's own Tcl interface, where scripts ask {@code errorcode}. */
  NONE,
  /** TDBC's class, SQL state and driver, and then SQLite's name for the failure. */
  TDBC;

  TclException error(String message, SQLiteErrorCode code) {
    if (this == NONE) {
      return new TclException(message);
    }
    return (code.code & 0xff) == Codes.SQLITE_CONSTRAINT
        ? new TclException(message, "TDBC", "CONSTRAINT_VIOLATION", "23000", "SQLITE3", code.name())
        : new TclException(message, "TDBC", "GENERAL_ERROR", "HY000", "SQLITE3", code.name());
  }
}
