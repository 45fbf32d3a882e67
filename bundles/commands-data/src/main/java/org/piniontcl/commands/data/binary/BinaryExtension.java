package org.piniontcl.commands.data.binary;

import java.util.List;
import org.piniontcl.api.Installer;
import org.piniontcl.api.internal.CommandEntry;
import org.piniontcl.api.internal.Core;
import org.piniontcl.api.internal.Namespace;
import org.piniontcl.api.internal.StandardExtension;
import org.piniontcl.api.internal.command.Ensemble;

/** Installs {@code binary}. */
public final class BinaryExtension implements StandardExtension {
  @Override
  public void install(Installer installer) {
    installer.commands(new BinaryCommands());
    // So that adding a format breaks no script, Tcl lets none be abbreviated.
    Namespace global = Core.of(installer.interp()).globalNamespace();
    for (String name : List.of("::tcl::binary::encode", "::tcl::binary::decode")) {
      CommandEntry entry = global.resolveCommand(name);
      if (entry != null && entry.command() instanceof Ensemble ensemble) {
        ensemble.setAllowsPrefixes(false);
      }
    }
  }
}
