package org.piniontcl.repl;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.EvalFlag;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.parser.Parser;
import org.piniontcl.spi.interp.InterpInternals;

/**
 * Reads commands from standard input and evaluates them. While {@code tcl_interactive} is true it
 * also prompts, prints results and keeps the history. An error does not end it.
 */
public final class Repl {
  private final Interp interp;
  private final StandardChannels channels;
  private final @Nullable Screen screen;
  private final Runnable releaseInput;
  private final AtomicBoolean stopped = new AtomicBoolean();
  private boolean alwaysPrints;

  /**
   * Makes a loop, which edits its lines if it has a screen.
   *
   * @param releaseInput ends any read of the screen that a script has left waiting
   */
  public Repl(Interp interp, @Nullable Screen screen, Runnable releaseInput) {
    this.interp = interp;
    this.channels = new StandardChannels(interp);
    this.screen = screen;
    this.releaseInput = releaseInput;
  }

  /** Has results printed even if nobody is typing. */
  public Repl printingResults() {
    alwaysPrints = true;
    return this;
  }

  /** Returns at the end of input or on an interrupt, and throws when the interpreter closes. */
  public void run() throws TclException {
    Runnable restore = screen == null ? () -> {} : screen.onInterrupt(this::stopScript);
    try {
      String command;
      while (!Thread.currentThread().isInterrupted() && (command = readCommand()) != null) {
        evaluate(command);
        if (stopped.getAndSet(false)) {
          // Stopping a script may have interrupted this thread, but the loop is to go on.
          Thread.interrupted();
        }
      }
    } finally {
      restore.run();
    }
  }

  private void stopScript() {
    stopped.set(true);
    InterpInternals.of(interp).cancel("interrupted", true);
  }

  /** Sources {@code ~/.tclshrc}, if there is one and somebody is typing. */
  public void sourceStartupFile() throws TclException {
    Path file = inHome(".tclshrc");
    try {
      if (isInteractive() && Files.isReadable(file)) {
        interp.evalFile(file);
      }
    } catch (TclException e) {
      report(e);
    }
  }

  static Path inHome(String name) {
    String home = System.getenv("HOME");
    return Path.of(home != null ? home : System.getProperty("user.home"), name);
  }

  private @Nullable String readCommand() throws TclException {
    if (screen == null || !isInteractive()) {
      return readPlainCommand();
    }
    prompt(true);
    releaseInput.run();
    return screen.readCommand(interp);
  }

  /** A command that the end of input cuts short is returned too, so that its error is shown. */
  private @Nullable String readPlainCommand() throws TclException {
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
      if ((alwaysPrints || isInteractive()) && !result.toString().isEmpty()) {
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
