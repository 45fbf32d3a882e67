package org.piniontcl.commands.core.variable;

import org.piniontcl.api.Installer;
import org.piniontcl.spi.catalog.StandardExtension;

/** Variables and arrays. */
public final class VariableExtension implements StandardExtension {
  @Override
  public void install(Installer installer) {
    installer.commands(new VariableCommands());
    installer.commands(new ArrayCommands());
    installer.commands(new ArraySearchCommands());
  }
}
