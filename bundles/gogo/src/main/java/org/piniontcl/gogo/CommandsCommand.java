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
import org.piniontcl.api.Value;

/** {@code tcl:commands}. */
@Component(
    service = Function.class,
    immediate = true,
    property = {
      CommandProcessor.COMMAND_SCOPE + "=tcl",
      CommandProcessor.COMMAND_FUNCTION + "=commands"
    })
public final class CommandsCommand extends GogoCommand {
  private static final String DESCRIPTION =
      "Lists the Tcl commands, the bundle that gives each, and which are shadowed.";
  private static final String PARAMETERS = "[--shadowed] ['PATTERN']";

  private final Sessions sessions;

  @Activate
  public CommandsCommand(@Reference Sessions sessions) {
    super("tcl:commands", PARAMETERS, DESCRIPTION);
    this.sessions = sessions;
  }

  @Descriptor(DESCRIPTION)
  public @Nullable Object commands(
      CommandSession session, @Descriptor(PARAMETERS) Object... arguments) throws Exception {
    return perform(session, Arrays.asList(arguments));
  }

  @Override
  @Nullable Object perform(CommandSession session, List<Object> arguments) throws Exception {
    List<String> words = Arguments.toTexts(arguments, session);
    boolean onlyShadowed = words.contains("--shadowed");
    List<String> patterns = words.stream().filter(word -> !word.equals("--shadowed")).toList();
    if (patterns.size() > 1 || patterns.stream().anyMatch(word -> word.startsWith("--"))) {
      throw usage();
    }
    CommandTable table =
        new CommandTable(patterns.isEmpty() ? null : patterns.get(0), onlyShadowed);
    return sessions.of(session).perform(session, interp -> Value.of(table.format(interp)));
  }
}
