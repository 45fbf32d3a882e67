package org.piniontcl.commands.data.string;

import org.piniontcl.api.Installer;
import org.piniontcl.api.TclException;
import org.piniontcl.api.internal.Core;
import org.piniontcl.api.internal.StandardExtension;
import org.piniontcl.api.internal.command.Exports;

/** Installs {@code string}, {@code format}, {@code scan} and {@code tcl::prefix}. */
public final class StringExtension implements StandardExtension {
  @Override
  public void install(Installer installer) throws TclException {
    installer.commands(new EditCommands());
    installer.commands(new SearchCommands());
    installer.commands(new ClassCommand());
    installer.commands(new PrefixCommands());
    installer.commands(new ConversionCommands());
    Exports.add(Core.of(installer.interp()).globalNamespace().findOrCreate("::tcl"), "prefix");
  }
}
