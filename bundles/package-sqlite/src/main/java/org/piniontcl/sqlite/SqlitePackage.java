package org.piniontcl.sqlite;

import org.piniontcl.api.Extension;
import org.piniontcl.api.Installer;

/** The package {@code sqlite3}. */
final class SqlitePackage implements Extension {
  @Override
  public void install(Installer installer) {
    installer.commands(new OpenCommand(installer.interp(), new OpenDatabases(installer)));
  }
}
