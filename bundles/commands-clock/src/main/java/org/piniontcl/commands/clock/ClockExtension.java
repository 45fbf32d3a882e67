package org.piniontcl.commands.clock;

import org.piniontcl.api.Installer;
import org.piniontcl.spi.catalog.StandardExtension;

/** Installs {@code clock}. */
public final class ClockExtension implements StandardExtension {
  @Override
  public void install(Installer installer) {
    installer.commands(new TimeCommands());
    installer.commands(new DateCommands());
  }
}
