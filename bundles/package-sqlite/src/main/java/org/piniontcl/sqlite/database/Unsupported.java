package org.piniontcl.sqlite.database;

import org.piniontcl.api.TclException;

/** The error for what SQLite's Tcl interface has, and sqlite-jdbc gives no way to. */
public final class Unsupported {
  private Unsupported() {}

  public static TclException error(String feature) {
    return new TclException("sqlite-jdbc does not support " + feature, "SQLITE", "UNSUPPORTED");
  }
}
