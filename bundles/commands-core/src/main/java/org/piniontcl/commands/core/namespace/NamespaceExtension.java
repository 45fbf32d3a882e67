package org.piniontcl.commands.core.namespace;

import org.piniontcl.api.Installer;
import org.piniontcl.spi.catalog.StandardExtension;

/** Installs {@code namespace}. */
public final class NamespaceExtension implements StandardExtension {
  @Override
  public void install(Installer installer) {
    installer.commands(new NamespaceCommands());
    installer.commands(new ImportCommands());
    installer.commands(new EnsembleCommands());
  }
}
