package org.piniontcl.commands.core.packages;

import org.piniontcl.api.Installer;
import org.piniontcl.spi.catalog.StandardExtension;

/** Installs {@code package}, {@code load} and {@code unload}. */
public final class PackageExtension implements StandardExtension {
  @Override
  public void install(Installer installer) {
    installer.command("package", new PackageCommand());
    installer.commands(new LoadCommands());
  }
}
