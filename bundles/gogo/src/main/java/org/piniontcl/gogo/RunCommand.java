package org.piniontcl.gogo;

import java.nio.file.InvalidPathException;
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
import org.piniontcl.gogo.console.ShellException;
import org.piniontcl.spi.interp.InterpInternals;

/** {@code tcl:run}: the arguments are data, and never evaluated. */
@Component(
    service = Function.class,
    immediate = true,
    property = {
      CommandProcessor.COMMAND_SCOPE + "=tcl",
      CommandProcessor.COMMAND_FUNCTION + "=run"
    })
public final class RunCommand extends GogoCommand {
  private static final String DESCRIPTION =
      "Runs a Tcl script file in this session's interpreter, with the arguments in argv.";
  private static final String PARAMETERS = "[-encoding NAME] FILE [ARG...]";

  private final Sessions sessions;

  @Activate
  public RunCommand(@Reference Sessions sessions) {
    super("tcl:run", PARAMETERS, DESCRIPTION);
    this.sessions = sessions;
  }

  @Descriptor(DESCRIPTION)
  public @Nullable Object run(CommandSession session, @Descriptor(PARAMETERS) Object... arguments)
      throws Exception {
    return perform(session, Arrays.asList(arguments));
  }

  @Override
  @Nullable Object perform(CommandSession session, List<Object> arguments) throws Exception {
    List<Value> words = Arguments.toWords(arguments, session);
    boolean encoded = !words.isEmpty() && words.get(0).toString().equals("-encoding");
    int at = encoded ? 2 : 0;
    if (words.size() <= at) {
      throw usage();
    }
    String encoding = encoded ? words.get(1).toString() : null;
    Path file = path(words.get(at).toString());
    List<Value> argv = words.subList(at + 1, words.size());
    return sessions
        .of(session)
        .perform(session, interp -> source(interp, locate(file, interp, session), encoding, argv));
  }

  private static Path path(String name) throws ShellException {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new ShellException("couldn't read file \"" + name + "\": " + e.getReason());
    }
  }

  /** The name was typed in Gogo's folder, which a script's {@code cd} does not change. */
  private static Path locate(Path file, InterpInternals interp, CommandSession session) {
    Path folder = session.currentDir();
    return folder == null || folder.equals(interp.host().workingDirectory())
        ? file
        : folder.resolve(file);
  }

  private static Value source(
      InterpInternals interp, Path file, @Nullable String encoding, List<Value> argv)
      throws TclException {
    interp.setVariable("::argv0", Value.of(file.toString()));
    interp.setVariable("::argv", Value.list(argv));
    interp.setVariable("::argc", Value.of(argv.size()));
    return encoding == null ? interp.evalFile(file) : interp.evalFile(file, encoding);
  }
}
