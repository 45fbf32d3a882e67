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

/** {@code tcl:shell}. */
@Component(
    service = Function.class,
    immediate = true,
    property = {
      CommandProcessor.COMMAND_SCOPE + "=tcl",
      CommandProcessor.COMMAND_FUNCTION + "=shell"
    })
public final class ShellCommand extends GogoCommand {
  private static final String DESCRIPTION =
      "Starts a Tcl prompt, in this session's interpreter or a service's. Ctrl-D returns to Gogo.";
  private static final String PARAMETERS = "[SERVICE]";

  private final Sessions sessions;
  private final ServiceShells services;

  @Activate
  public ShellCommand(@Reference Sessions sessions, @Reference ServiceShells services) {
    super("tcl:shell", PARAMETERS, DESCRIPTION);
    this.sessions = sessions;
    this.services = services;
  }

  @Descriptor(DESCRIPTION)
  public @Nullable Object shell(CommandSession session, @Descriptor(PARAMETERS) Object... service)
      throws Exception {
    return perform(session, Arrays.asList(service));
  }

  @Override
  @Nullable Object perform(CommandSession session, List<Object> arguments) throws Exception {
    if (arguments.isEmpty()) {
      return sessions.of(session).converse(session);
    } else if (arguments.size() > 1) {
      throw usage();
    }
    String name = Arguments.toTexts(arguments, session).get(0);
    new ServicePrompt(name, services.of(name), session).run();
    return null;
  }
}
