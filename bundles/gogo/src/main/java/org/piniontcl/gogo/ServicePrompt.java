package org.piniontcl.gogo;

import java.io.IOException;
import org.apache.felix.service.command.CommandSession;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.EvalFlag;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.gogo.console.Invocation;
import org.piniontcl.gogo.console.ShellException;
import org.piniontcl.parser.Parser;
import org.piniontcl.repl.Screen;

/**
 * A prompt inside a live service. Unlike a session's, it is in the interpreter only while a command
 * runs, and leaves {@code tcl_interactive} alone: between commands the service goes on as ever.
 */
final class ServicePrompt {
  private final String name;
  private final ShellInterp service;
  private final Invocation invocation;
  private final @Nullable Screen screen;

  ServicePrompt(String name, ShellInterp service, CommandSession session)
      throws IOException, ShellException {
    this.name = name;
    this.service = service;
    this.invocation = new Invocation(session, service.publications()::has);
    this.screen = invocation.screen();
  }

  /** A bare {@code exit} is taken to mean the prompt, and not the service. */
  void run() throws IOException, InterruptedException, ShellException {
    Runnable restore =
        screen == null ? () -> {} : screen.onInterrupt(Thread.currentThread()::interrupt);
    try {
      for (String command = read(); command != null; command = read()) {
        if (command.strip().equals("exit")) {
          return;
        }
        evaluate(command);
        if (service.internals().isClosed()) {
          throw new ShellException("the service " + name + " has stopped, or has been replaced");
        }
      }
    } finally {
      restore.run();
      invocation.releaseInput();
    }
  }

  private @Nullable String read() throws IOException, InterruptedException {
    if (invocation.isInteractive()) {
      invocation.print(false, name + "% ");
    }
    if (screen != null) {
      return screen.readCommand(service.internals());
    }
    StringBuilder command = new StringBuilder();
    for (String line = invocation.readLine(); line != null; line = invocation.readLine()) {
      if (Parser.isComplete(command.append(line).append('\n').toString())) {
        break;
      }
    }
    return command.isEmpty() ? null : command.toString();
  }

  private void evaluate(String command) throws IOException, InterruptedException, ShellException {
    try {
      Value result =
          service.perform(invocation, interp -> interp.eval(Value.of(command), EvalFlag.GLOBAL));
      if (!result.toString().isEmpty()) {
        invocation.print(false, result + "\n");
      }
    } catch (TclException e) {
      if (!service.internals().isClosed()) {
        invocation.print(true, e.getMessage() + "\n");
      }
    } catch (InterruptedException controlC) {
      if (screen == null) {
        throw controlC;
      }
      invocation.print(true, "interrupted while the service was busy\n");
    }
  }
}
