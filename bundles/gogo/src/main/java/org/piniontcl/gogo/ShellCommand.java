package org.piniontcl.gogo;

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
      "Starts a Tcl prompt, where no Gogo quoting applies. Ctrl-D returns to Gogo.";

  private final Sessions sessions;

  @Activate
  public ShellCommand(@Reference Sessions sessions) {
    super("tcl:shell", "", DESCRIPTION);
    this.sessions = sessions;
  }

  @Descriptor(DESCRIPTION)
  public @Nullable Object shell(CommandSession session) throws Exception {
    return perform(session, List.of());
  }

  @Override
  @Nullable Object perform(CommandSession session, List<Object> arguments) throws Exception {
    if (!arguments.isEmpty()) {
      throw usage();
    }
    sessions.of(session).converse(session);
    return null;
  }
}
