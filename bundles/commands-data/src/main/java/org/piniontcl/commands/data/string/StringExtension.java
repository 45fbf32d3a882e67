package org.piniontcl.commands.data.string;

import org.piniontcl.api.Installer;
import org.piniontcl.api.TclException;
import org.piniontcl.spi.catalog.StandardExtension;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.Exports;

/** Installs {@code string}, {@code format}, {@code scan} and {@code tcl::prefix}. */
public final class StringExtension implements StandardExtension {
  @Override
  public void install(Installer installer) throws TclException {
    installer.commands(new EditCommands());
    installer.commands(new SearchCommands());
    installer.commands(new ClassCommand());
    installer.commands(new PrefixCommands());
    installer.commands(new ConversionCommands());
    Exports.add(
        InterpInternals.of(installer.interp()).globalNamespace().findOrCreate("::tcl"), "prefix");
  }
}
