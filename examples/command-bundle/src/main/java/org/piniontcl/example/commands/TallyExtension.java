package org.piniontcl.example.commands;

import org.osgi.service.component.annotations.Component;
import org.piniontcl.api.Extension;
import org.piniontcl.api.Installer;

/** Offers the package {@code tally}. Each interpreter that requires it gets its own counts. */
@Component
public final class TallyExtension implements Extension {
  @Override
  public void install(Installer installer) {
    installer.providePackage("tally", "1.0", contents -> contents.commands(new Tally()));
  }
}
