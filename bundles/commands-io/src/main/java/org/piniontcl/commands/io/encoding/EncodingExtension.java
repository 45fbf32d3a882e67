package org.piniontcl.commands.io.encoding;

import org.piniontcl.api.Installer;
import org.piniontcl.api.internal.StandardExtension;

/** Installs {@code encoding}. */
public final class EncodingExtension implements StandardExtension {
  @Override
  public void install(Installer installer) {
    installer.commands(new EncodingCommands());
  }
}
