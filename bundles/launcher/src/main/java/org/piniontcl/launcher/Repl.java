package org.piniontcl.launcher;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.EvalFlag;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.parser.Parser;

/**
 * Reads commands from standard input and evaluates them. While {@code tcl_interactive} is true it
 * also prompts, prints results and keeps the history. An error does not end it.
 */
final class Repl {
  private final Interp interp;
  private final StandardChannels channels;

  Repl(Interp interp, StandardChannels channels) {
    this.interp = interp;
    this.channels = channels;
  }

  /** Returns at the end of input, and throws when the interpreter closes. */
  void run() throws TclException {
    if (isInteractive()) {
      sourceStartupFile();
    }
    for (String command = readCommand(); command != null; command = readCommand()) {
      evaluate(command);
    }
  }

  private void sourceStartupFile() throws TclException {
    String home = System.getenv("HOME");
    Path file = Path.of(home != null ? home : System.getProperty("user.home"), ".tclshrc");
    try {
      if (Files.isReadable(file)) {
        interp.evalFile(file);
      }
    } catch (TclException e) {
      report(e);
    }
  }

  /** A command that the end of input cuts short is returned too, so that its error is shown. */
  private @Nullable String readCommand() throws TclException {
    StringBuilder command = new StringBuilder();
    do {
      if (isInteractive()) {
        prompt(command.isEmpty());
      }
      String line = channels.readLine();
      if (line == null) {
        return command.isEmpty() ? null : command.toString();
      }
      command.append(line).append('\n');
    } while (!Parser.isComplete(command.toString()));
    return command.substring(0, command.length() - 1);
  }

  private void prompt(boolean firstLine) throws TclException {
    String variable = firstLine ? "tcl_prompt1" : "tcl_prompt2";
    String text = firstLine ? "% " : "";
    try {
      if (interp.hasVariable(variable)) {
        interp.eval(interp.getVariable(variable));
        text = "";
      }
    } catch (TclException e) {
      report(e);
    }
    channels.print(text);
  }

  private void evaluate(String command) throws TclException {
    if (isInteractive() && !command.isBlank()) {
      interp.run(Step.invoke(List.of(Value.of("::history"), Value.of("add"), Value.of(command))));
    }
    try {
      Value result = interp.eval(Value.of(command), EvalFlag.GLOBAL);
      if (isInteractive() && !result.toString().isEmpty()) {
        channels.print(result + "\n");
      }
    } catch (TclException e) {
      report(e);
    }
  }

  private void report(TclException error) throws TclException {
    if (error.exitStatus().isPresent() || interp.isClosed()) {
      throw error;
    }
    channels.printError(error.outcome().value().toString());
  }

  private boolean isInteractive() {
    try {
      return interp.hasVariable("tcl_interactive")
          && interp.getVariable("tcl_interactive").asBoolean();
    } catch (TclException notBoolean) {
      return false;
    }
  }
}
