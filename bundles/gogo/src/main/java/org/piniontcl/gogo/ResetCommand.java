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

/** {@code tcl:reset}. */
@Component(
    service = Function.class,
    immediate = true,
    property = {
      CommandProcessor.COMMAND_SCOPE + "=tcl",
      CommandProcessor.COMMAND_FUNCTION + "=reset"
    })
public final class ResetCommand extends GogoCommand {
  private static final String DESCRIPTION =
      "Closes this session's interpreter. The next tcl: command gets a new one.";

  private final Sessions sessions;

  @Activate
  public ResetCommand(@Reference Sessions sessions) {
    super("tcl:reset", "", DESCRIPTION);
    this.sessions = sessions;
  }

  @Descriptor(DESCRIPTION)
  public @Nullable Object reset(CommandSession session) throws Exception {
    return perform(session, List.of());
  }

  @Override
  @Nullable Object perform(CommandSession session, List<Object> arguments) throws Exception {
    if (!arguments.isEmpty()) {
      throw usage();
    }
    sessions.reset(session);
    return null;
  }
}
