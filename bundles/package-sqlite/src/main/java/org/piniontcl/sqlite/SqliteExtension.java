package org.piniontcl.sqlite;

import org.piniontcl.api.Extension;
import org.piniontcl.api.Installer;

/** Offers the packages. Nothing of SQLite is loaded until a script opens a database. */
public final class SqliteExtension implements Extension {
  /** That of the SQLite in sqlite-jdbc. */
  static final String SQLITE_VERSION = "3.54.1";

  @Override
  public void install(Installer installer) {
    installer.providePackage("sqlite3", SQLITE_VERSION, new SqlitePackage());
    installer.providePackage("tdbc::sqlite3", "1.1.13", new TdbcDriverPackage());
  }
}
