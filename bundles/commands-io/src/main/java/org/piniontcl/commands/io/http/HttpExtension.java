package org.piniontcl.commands.io.http;

import org.piniontcl.api.Installer;
import org.piniontcl.spi.catalog.StandardExtension;

/** Installs the commands that the {@code http} package sends its requests with. */
public final class HttpExtension implements StandardExtension {
  @Override
  public boolean isSafe() {
    return false;
  }

  @Override
  public void install(Installer installer) {
    HttpCommands commands = new HttpCommands();
    installer.commands(commands);
    installer.onRemove(commands);
  }
}
