package org.piniontcl.commands.io.http;

import org.piniontcl.api.Installer;
import org.piniontcl.spi.catalog.StandardExtension;

/** Installs the few commands that the {@code http} and {@code cookiejar} packages need of Java. */
public final class HttpExtension implements StandardExtension {
  @Override
  public boolean isSafe() {
    return false;
  }

  @Override
  public void install(Installer installer) {
    installer.commands(new HttpCommands());
  }
}
