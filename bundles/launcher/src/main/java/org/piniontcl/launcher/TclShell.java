package org.piniontcl.launcher;

import java.io.FileDescriptor;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.EvalFlag;
import org.piniontcl.api.Interp;
import org.piniontcl.api.InterpFactory;
import org.piniontcl.api.InterpOptions;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.repl.Repl;
import org.piniontcl.repl.Screen;
import org.piniontcl.repl.StandardChannels;

/** Does what tclsh does: runs a file or standard input in a new interpreter. */
final class TclShell {
  private final Interp interp;
  private final StandardChannels channels;
  private final @Nullable Screen screen;
  private final @Nullable Keyboard keyboard;

  private TclShell(Interp interp, @Nullable Screen screen, @Nullable Keyboard keyboard) {
    this.screen = screen;
    this.keyboard = keyboard;
    this.interp = interp;
    this.channels = new StandardChannels(interp);
  }

  /** Gives the process's exit status. */
  static int run(InterpFactory factory, CommandLine line) {
    Screen screen = line.file() == null && Terminal.isStandardInput() ? Screen.ofProcess() : null;
    Keyboard keyboard = screen == null ? null : new Keyboard();
    // System.out would hide a closed pipe or a full disk, and buffer a second time.
    InterpOptions options =
        InterpOptions.defaults()
            .withEnvironment(GivenEnvironment.recover(System.getenv()))
            .withStdin(keyboard == null ? new OwnedStreams.Input() : keyboard)
            .withStdout(
                screen == null
                    ? new OwnedStreams.Output(FileDescriptor.out)
                    : new ScreenOutput(screen))
            .withStderr(new OwnedStreams.Output(FileDescriptor.err));
    String profileName = line.profile();
    try (screen;
        Interp interp = factory.create(options);
        ProfileFile unused =
            profileName == null ? null : new ProfileFile(profileName, line.file(), interp)) {
      return new TclShell(interp, screen, keyboard).run(line);
    }
  }

  private int run(CommandLine line) {
    String file = line.file();
    try {
      setVariables(line);
      if (file != null) {
        source(file, line.encoding());
      } else {
        converse();
      }
      return exit(0);
    } catch (TclException e) {
      if (e.exitStatus().isPresent()) {
        return e.exitStatus().getAsInt();
      }
      if (!Termination.isUnderWay()) {
        channels.printError(e.errorInfo());
      }
      return exit(1);
    }
  }

  private void converse() throws TclException {
    Repl repl = new Repl(interp, screen, keyboard == null ? () -> {} : keyboard::release);
    repl.sourceStartupFile();
    repl.run();
  }

  private void setVariables(CommandLine line) throws TclException {
    String file = line.file();
    Value[] arguments = new Value[line.arguments().size()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = Value.of(line.arguments().get(i));
    }
    String program = file != null ? file : System.getProperty("pinion.executable", "pinion");
    interp.setVariable("argv0", Value.of(program));
    interp.setVariable("argv", Value.list(arguments));
    interp.setVariable("argc", Value.of(arguments.length));
    interp.setVariable("tcl_interactive", Value.of(file == null && Terminal.isStandardInput()));
    interp.setVariable("tcl_rcFileName", Value.of("~/.tclshrc"));
  }

  private void source(String file, @Nullable String encoding) throws TclException {
    Path path;
    try {
      path = Path.of(file);
    } catch (InvalidPathException e) {
      throw new TclException("couldn't read file \"" + file + "\": " + e.getReason());
    }
    if (encoding == null) {
      interp.evalFile(path);
    } else {
      interp.evalFile(path, encoding);
    }
  }

  /** Goes through {@code exit}, since scripts wrap that command to clean up. */
  private int exit(int status) {
    try {
      interp.invoke(List.of(Value.of("exit"), Value.of(status)), EvalFlag.GLOBAL);
      return status;
    } catch (TclException e) {
      return e.exitStatus().orElse(status);
    }
  }
}
