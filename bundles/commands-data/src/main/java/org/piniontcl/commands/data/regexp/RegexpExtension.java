package org.piniontcl.commands.data.regexp;

import org.piniontcl.api.Installer;
import org.piniontcl.spi.catalog.StandardExtension;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.service.Regexps;

/** Installs {@code regexp}, {@code regsub} and the {@link Regexps} service. */
public final class RegexpExtension implements StandardExtension {
  @Override
  public void install(Installer installer) {
    InterpInternals internals = InterpInternals.of(installer.interp());
    Patterns patterns = new Patterns(internals);
    installer.command("regexp", new RegexpCommand(patterns));
    installer.command("regsub", new RegsubCommand(patterns));
    internals.provide(Regexps.class, patterns);
    installer.onRemove(() -> internals.provide(Regexps.class, null));
  }
}
