package org.piniontcl.commands.core.interp;

import org.piniontcl.api.Installer;
import org.piniontcl.spi.catalog.StandardExtension;
import org.piniontcl.spi.interp.InterpInternals;

/** Installs {@code interp}. */
public final class InterpExtension implements StandardExtension {
  @Override
  public void install(Installer installer) {
    Node node = Node.of(InterpInternals.of(installer.interp()));
    installer.command("interp", new InterpCommand(node));
    installer.onRemove(node::dissolve);
  }
}
