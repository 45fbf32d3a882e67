package org.piniontcl.commands.core.procedure;

import org.piniontcl.api.Installer;
import org.piniontcl.spi.catalog.StandardExtension;

/** Procedures, lambdas and coroutines. */
public final class ProcedureExtension implements StandardExtension {
  @Override
  public void install(Installer installer) {
    installer.commands(new ProcedureCommands());
    installer.commands(new CoroutineCommands());
  }
}
