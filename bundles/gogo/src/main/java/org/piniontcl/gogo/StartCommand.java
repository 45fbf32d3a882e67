package org.piniontcl.gogo;

import java.nio.file.Path;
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
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.gogo.console.Caller;
import org.piniontcl.gogo.console.ShellException;
import org.piniontcl.osgi.service.Launch;
import org.piniontcl.osgi.service.ScriptFile;
import org.piniontcl.osgi.service.ScriptService;
import org.piniontcl.osgi.service.ScriptServices;

/** {@code tcl:start}. */
@Component(
    service = Function.class,
    immediate = true,
    property = {
      CommandProcessor.COMMAND_SCOPE + "=tcl",
      CommandProcessor.COMMAND_FUNCTION + "=start"
    })
public final class StartCommand extends GogoCommand {
  private static final String DESCRIPTION =
      "Starts a script as a service, with an interpreter and a thread of its own.";
  private static final String PARAMETERS = "FILE [ARG...]";

  private final ScriptServices services;

  @Activate
  public StartCommand(@Reference ScriptServices services) {
    super("tcl:start", PARAMETERS, DESCRIPTION);
    this.services = services;
  }

  @Descriptor(DESCRIPTION)
  public @Nullable Object start(CommandSession session, @Descriptor(PARAMETERS) Object... arguments)
      throws Exception {
    return perform(session, Arrays.asList(arguments));
  }

  @Override
  @Nullable Object perform(CommandSession session, List<Object> arguments) throws Exception {
    List<Value> words = Arguments.toWords(arguments, session);
    if (words.isEmpty()) {
      throw usage();
    }
    Path file = Arguments.toPath(words.get(0).toString(), session);
    List<Value> argv = words.subList(1, words.size());
    ScriptService service;
    try {
      service =
          services.start(new Launch(ScriptFile.read(file), argv, Caller.current().name(), false));
    } catch (TclException e) {
      throw new ShellException(e.getMessage());
    }
    String failure = service.awaitStartUp(ScriptServices.START_UP_PATIENCE);
    if (!failure.isEmpty()) {
      // The user is told, so it need not stay in the list of jobs.
      service.kill();
      throw new ShellException(failure);
    }
    return service.name();
  }
}
