package org.piniontcl.commands.data.regexp;

import org.piniontcl.api.Installer;
import org.piniontcl.api.internal.Core;
import org.piniontcl.api.internal.Regexps;
import org.piniontcl.api.internal.StandardExtension;

/** Installs {@code regexp}, {@code regsub} and the {@link Regexps} service. */
public final class RegexpExtension implements StandardExtension {
  @Override
  public void install(Installer installer) {
    Core core = Core.of(installer.interp());
    Patterns patterns = new Patterns(core);
    installer.command("regexp", new RegexpCommand(patterns));
    installer.command("regsub", new RegsubCommand(patterns));
    core.provide(Regexps.class, patterns);
    installer.onRemove(() -> core.provide(Regexps.class, null));
  }
}
