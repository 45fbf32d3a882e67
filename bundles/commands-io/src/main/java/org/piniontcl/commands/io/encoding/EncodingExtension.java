package org.piniontcl.commands.io.encoding;

import org.piniontcl.api.Installer;
import org.piniontcl.spi.catalog.StandardExtension;
import org.piniontcl.spi.interp.InterpInternals;

/** Installs {@code encoding}. */
public final class EncodingExtension implements StandardExtension {
  @Override
  public void install(Installer installer) {
    InterpInternals internals = InterpInternals.of(installer.interp());
    installer.onRemove(() -> internals.provide(Encodings.class, null));
    installer.commands(new EncodingCommands());
  }
}
