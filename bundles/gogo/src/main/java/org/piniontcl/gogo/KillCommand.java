package org.piniontcl.gogo;

import java.util.Arrays;
import java.util.List;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Descriptor;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.piniontcl.gogo.console.ShellException;

/** {@code tcl:kill}. */
@Component(
    service = Function.class,
    immediate = true,
    property = {
      CommandProcessor.COMMAND_SCOPE + "=tcl",
      CommandProcessor.COMMAND_FUNCTION + "=kill"
    })
public final class KillCommand extends GogoCommand {
  private static final String DESCRIPTION =
      "Ends a script service, or an evaluation in any session.";
  private static final String PARAMETERS = "NAME-OR-ID";

  private final Jobs jobs;

  @Activate
  public KillCommand(@Reference Jobs jobs) {
    super("tcl:kill", PARAMETERS, DESCRIPTION);
    this.jobs = jobs;
  }

  @Descriptor(DESCRIPTION)
  public @Nullable Object kill(CommandSession session, @Descriptor(PARAMETERS) Object... arguments)
      throws Exception {
    return perform(session, Arrays.asList(arguments));
  }

  @Override
  @Nullable Object perform(CommandSession session, List<Object> arguments) throws Exception {
    if (arguments.size() != 1) {
      throw usage();
    }
    String name = Arguments.toTexts(arguments, session).get(0);
    if (!jobs.find(name).kill()) {
      throw new ShellException(
          name + " has not ended yet: it is in Java code that ignores interrupts");
    }
    return null;
  }
}
