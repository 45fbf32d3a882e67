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
import org.piniontcl.api.EvalFlag;
import org.piniontcl.api.Value;

/** {@code tcl:eval}. */
@Component(
    service = Function.class,
    immediate = true,
    property = {
      CommandProcessor.COMMAND_SCOPE + "=tcl",
      CommandProcessor.COMMAND_FUNCTION + "=eval"
    })
public final class EvalCommand extends GogoCommand {
  private static final String DESCRIPTION =
      "Evaluates Tcl in this session's interpreter. Put the script in single quotes.";
  private static final String PARAMETERS = "'SCRIPT' ...";

  private final Sessions sessions;

  @Activate
  public EvalCommand(@Reference Sessions sessions) {
    super("tcl:eval", PARAMETERS, DESCRIPTION);
    this.sessions = sessions;
  }

  @Descriptor(DESCRIPTION)
  public @Nullable Object eval(CommandSession session, @Descriptor(PARAMETERS) Object... script)
      throws Exception {
    return perform(session, Arrays.asList(script));
  }

  @Override
  @Nullable Object perform(CommandSession session, List<Object> arguments) throws Exception {
    if (arguments.isEmpty()) {
      throw usage();
    }
    Value script = Arguments.toScript(arguments, session);
    return sessions.of(session).perform(session, interp -> interp.eval(script, EvalFlag.GLOBAL));
  }
}
