package org.piniontcl.gogo;

import java.util.Collection;
import java.util.List;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;
import org.piniontcl.gogo.console.ShellException;
import org.piniontcl.gogo.console.SshSession;
import org.piniontcl.gogo.console.Stage;

/**
 * What the {@code tcl:} commands have in common. Each is a {@link Function}, because Gogo would
 * hand a plain method 7 for {@code 007}; each also has a method of its own name, which is what
 * Felix's {@code help} describes. Karaf's {@code help} passes {@code --help} instead.
 */
abstract class GogoCommand implements Function {
  static final String SCOPE = "tcl";

  private final String name;
  private final String parameters;
  private final String description;

  /** Takes the name with its scope. */
  GogoCommand(String name, String parameters, String description) {
    this.name = name;
    this.parameters = parameters;
    this.description = description;
  }

  abstract @Nullable Object perform(CommandSession session, List<Object> arguments)
      throws Exception;

  @Override
  public final @Nullable Object execute(CommandSession session, List<Object> arguments)
      throws Exception {
    Function namesake = namesake(session);
    if (namesake != null) {
      return namesake.execute(session, arguments);
    }
    if (arguments.size() == 1 && String.valueOf(arguments.get(0)).equals("--help")) {
      Process process = Process.Utils.current();
      (process == null ? session.getConsole() : process.out())
          .println(usageLine() + "\n" + description);
      return null;
    }
    return SshSession.show(session, perform(session, arguments));
  }

  final ShellException usage() {
    return new ShellException(usageLine());
  }

  private String usageLine() {
    return ("usage: " + name + " " + parameters).strip();
  }

  /**
   * Gogo gives a bare name to any scope that has it, so ours would take {@code eval} from Gogo's
   * own. This finds the command that the name meant before, unless the session prefers our scope.
   */
  private @Nullable Function namesake(CommandSession session) {
    int colon = name.indexOf(':');
    List<String> scopes = List.of(String.valueOf(session.get("SCOPE")).split(":", -1));
    if (!Stage.current().statement().command().equals(name.substring(colon + 1))
        || scopes.contains(name.substring(0, colon))
        || !(session.get(".commands") instanceof Collection<?> commands)) {
      return null;
    }
    for (Object command : commands) {
      String other = command.toString();
      if (other.endsWith(name.substring(colon))
          && !other.equals(name)
          && !other.startsWith(SCOPE + ":")
          && session.get(other) instanceof Function function) {
        return function;
      }
    }
    return null;
  }
}
