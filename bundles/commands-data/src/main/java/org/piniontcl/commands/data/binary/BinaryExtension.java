package org.piniontcl.commands.data.binary;

import org.piniontcl.api.Installer;
import org.piniontcl.api.internal.StandardExtension;

/** Installs {@code binary}. */
public final class BinaryExtension implements StandardExtension {
  @Override
  public void install(Installer installer) {
    installer.commands(new BinaryCommands());
  }
}
