package org.piniontcl.commands.io.encoding;

import org.piniontcl.api.Installer;
import org.piniontcl.api.internal.Core;
import org.piniontcl.api.internal.StandardExtension;

/** Installs {@code encoding}. */
public final class EncodingExtension implements StandardExtension {
  @Override
  public void install(Installer installer) {
    Core core = Core.of(installer.interp());
    installer.onRemove(() -> core.provide(Encodings.class, null));
    installer.commands(new EncodingCommands());
  }
}
