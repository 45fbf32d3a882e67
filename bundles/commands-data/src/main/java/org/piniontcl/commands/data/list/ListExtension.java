package org.piniontcl.commands.data.list;

import org.piniontcl.api.Installer;
import org.piniontcl.spi.catalog.StandardExtension;

/** Installs the list commands. */
public final class ListExtension implements StandardExtension {
  @Override
  public void install(Installer installer) {
    installer.commands(new ListCommands());
  }
}
