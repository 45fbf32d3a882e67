package org.piniontcl.gogo;

import java.io.IOException;
import java.util.List;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.piniontcl.api.InterpFactory;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/**
 * {@code tcl:eval}. It is a {@link Function}, because Gogo would hand a plain method 7 for {@code
 * 007}. When this bundle or the engine stops, the interpreters of all sessions are closed.
 */
@Component(
    immediate = true,
    property = {
      CommandProcessor.COMMAND_SCOPE + "=tcl",
      CommandProcessor.COMMAND_FUNCTION + "=eval"
    })
public final class EvalCommand implements Function {
  private final Sessions sessions;

  @Activate
  public EvalCommand(@Reference InterpFactory factory, @Reference CommandProcessor processor) {
    this.sessions = new Sessions(factory, processor);
  }

  @Deactivate
  void deactivate() {
    sessions.close();
  }

  /** An empty result is null, for which the shell prints no line. */
  @Override
  public @Nullable Object execute(CommandSession session, List<Object> arguments)
      throws ShellException, IOException, InterruptedException {
    Process process = Process.Utils.current();
    Statement statement = Statement.of(process);
    Value script = Arguments.toScript(arguments, statement, session);
    Streams streams = process == null ? Streams.of(session) : Streams.of(process);
    if (statement.followsEval()) {
      // That stage needs the same interpreter, and cannot end until its output has been taken.
      streams = streams.withAllInputRead();
    }
    try {
      String result = sessions.of(session).eval(script, streams).toString();
      return result.isEmpty() ? null : result;
    } catch (TclException e) {
      if (e.exitStatus().isEmpty()) {
        throw new ShellException(e.errorInfo());
      }
      if (process != null) {
        process.error(e.exitStatus().getAsInt());
      }
      return null;
    }
  }
}
