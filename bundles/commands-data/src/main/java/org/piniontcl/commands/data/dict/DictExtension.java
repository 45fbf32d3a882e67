package org.piniontcl.commands.data.dict;

import org.piniontcl.api.Installer;
import org.piniontcl.spi.catalog.StandardExtension;

/** Installs {@code dict}. */
public final class DictExtension implements StandardExtension {
  @Override
  public void install(Installer installer) {
    installer.commands(new DictValueCommands());
    installer.commands(new DictVariableCommands());
    installer.commands(new DictScriptCommands());
  }
}
