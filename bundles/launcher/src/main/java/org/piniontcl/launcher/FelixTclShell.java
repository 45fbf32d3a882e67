package org.piniontcl.launcher;

import java.util.List;
import java.util.function.ToIntFunction;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.piniontcl.api.InterpFactory;
import org.piniontcl.osgi.service.ScriptServices;

/** The Tcl shell inside Felix: from the command line to the exit status. */
@Component(property = EmbeddedFelix.SHELL + "=tcl")
public final class FelixTclShell implements ToIntFunction<List<String>> {
  private final InterpFactory factory;
  private final ScriptServices services;

  @Activate
  public FelixTclShell(@Reference InterpFactory factory, @Reference ScriptServices services) {
    this.services = services;
    this.factory = factory;
  }

  @Override
  public int applyAsInt(List<String> arguments) {
    services.awaitStartUp();
    try {
      return TclShell.run(factory, CommandLine.parse(arguments));
    } catch (LaunchException e) {
      throw new IllegalArgumentException("Main has checked the command line", e);
    }
  }
}
