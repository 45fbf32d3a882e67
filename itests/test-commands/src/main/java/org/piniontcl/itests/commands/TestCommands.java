package org.piniontcl.itests.commands;

import org.piniontcl.api.Extension;
import org.piniontcl.api.Installer;

/** Installs the test commands. They only call the public API and print what it gives. */
public final class TestCommands implements Extension {
  @Override
  public void install(Installer installer) {
    installer.commands(new ParserCommands());
    installer.commands(new EvalCommands());
  }
}
