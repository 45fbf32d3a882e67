package org.piniontcl.commands.core.interp;

import org.piniontcl.api.Installer;
import org.piniontcl.api.internal.Core;
import org.piniontcl.api.internal.StandardExtension;

/** Installs {@code interp}. */
public final class InterpExtension implements StandardExtension {
  @Override
  public void install(Installer installer) {
    Node node = Node.of(Core.of(installer.interp()));
    installer.command("interp", new InterpCommand(node));
    installer.onRemove(node::dissolve);
  }
}
