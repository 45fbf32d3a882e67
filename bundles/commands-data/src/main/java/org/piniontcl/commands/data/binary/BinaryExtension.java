package org.piniontcl.commands.data.binary;

import java.util.List;
import org.piniontcl.api.Installer;
import org.piniontcl.spi.catalog.StandardExtension;
import org.piniontcl.spi.command.Ensemble;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.scope.Namespace;

/** Installs {@code binary}. */
public final class BinaryExtension implements StandardExtension {
  @Override
  public void install(Installer installer) {
    installer.commands(new BinaryCommands());
    // So that adding a format breaks no script, Tcl lets none be abbreviated.
    Namespace global = InterpInternals.of(installer.interp()).globalNamespace();
    for (String name : List.of("::tcl::binary::encode", "::tcl::binary::decode")) {
      CommandEntry entry = global.resolveCommand(name);
      if (entry != null && entry.command() instanceof Ensemble ensemble) {
        ensemble.setAllowsPrefixes(false);
      }
    }
  }
}
