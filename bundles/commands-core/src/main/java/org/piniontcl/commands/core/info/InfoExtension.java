package org.piniontcl.commands.core.info;

import org.piniontcl.api.Installer;
import org.piniontcl.api.TclException;
import org.piniontcl.spi.catalog.StandardExtension;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.Exports;

/** The {@code info} command, and the variables that tell of the version and the platform. */
public final class InfoExtension implements StandardExtension {
  @Override
  public void install(Installer installer) throws TclException {
    installer.commands(new CommandInfo());
    installer.commands(new VariableInfo());
    installer.commands(new EvaluationInfo());
    installer.commands(new PlatformInfo());
    installer.commands(new ImplementationInfo());
    InterpInternals internals = InterpInternals.of(installer.interp());
    Exports.add(internals.globalNamespace().findOrCreate("::tcl::unsupported"), "*");
    PlatformInfo.defineVariables(internals);
  }
}
