package org.piniontcl.commands.core.control;

import org.piniontcl.api.Installer;
import org.piniontcl.spi.catalog.StandardExtension;

/** Branches, loops, exceptions, and the commands that evaluate or time a script. */
public final class ControlExtension implements StandardExtension {
  @Override
  public void install(Installer installer) {
    installer.command("if", IfCommand::invoke);
    installer.command("switch", SwitchCommand::invoke);
    installer.command("try", TryCommand::invoke);
    installer.commands(new LoopCommands());
    installer.commands(new CompletionCommands());
    installer.commands(new EvalCommands());
    installer.commands(new TimeCommands());
  }
}
