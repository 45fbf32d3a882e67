package org.piniontcl.commands.core.trace;

import org.piniontcl.api.Installer;
import org.piniontcl.spi.catalog.StandardExtension;

/** The {@code trace} command. */
public final class TraceExtension implements StandardExtension {
  @Override
  public void install(Installer installer) {
    installer.command("trace", TraceCommand::invoke);
  }
}
