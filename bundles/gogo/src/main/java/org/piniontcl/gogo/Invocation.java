package org.piniontcl.gogo;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.function.Predicate;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;
import org.piniontcl.repl.Screen;

/** One run of a Gogo command, and where its streams lead: to the console, a pipe or a file. */
final class Invocation {
  private static final int MOST_HELD_MEGABYTES = 64;

  private final CommandSession session;
  private final Stage stage = Stage.current();
  private final @Nullable Screen screen;
  private final Relay input;
  private final PrintStream out;
  private final PrintStream err;

  /** For the command that this thread is running. */
  Invocation(CommandSession session, Predicate<String> isPublished)
      throws IOException, ShellException {
    this.session = session;
    this.screen = Screen.of(session.get(Screen.GOGO_VARIABLE));
    this.input = new Relay(source(isPublished));
    // Gogo's way to the console is a channel, which Ctrl-C in mid-write would close for good.
    Process process = stage.process();
    PrintStream console = session.getConsole();
    this.out = process == null || stage.isSurelyConsole(1) ? console : process.out();
    this.err =
        process == null || (screen != null && stage.isSurelyConsole(2)) ? console : process.err();
  }

  private InputStream source(Predicate<String> isPublished) throws IOException, ShellException {
    Process process = stage.process();
    if (process == null || stage.isConsole(0)) {
      return stage.isInBackground()
          ? InputStream.nullInputStream()
          : new ConsoleLines(session.getKeyboard(), screen);
    }
    if (!stage.mayFollowTcl(isPublished)) {
      return process.in();
    }
    // That stage needs the same interpreter, and cannot end until its output has been taken.
    byte[] all = process.in().readNBytes(MOST_HELD_MEGABYTES << 20);
    if (all.length == MOST_HELD_MEGABYTES << 20) {
      throw new ShellException(
          "one Tcl stage of a pipeline can pass another less than " + MOST_HELD_MEGABYTES + " MB");
    }
    return new ByteArrayInputStream(all);
  }

  CommandSession session() {
    return session;
  }

  Stage stage() {
    return stage;
  }

  Relay input() {
    return input;
  }

  /** Whether a person types the input. Pinion's own Gogo shell says if nobody does. */
  boolean isInteractive() {
    return stage.isConsole(0)
        && !stage.isInBackground()
        && !Boolean.FALSE.equals(session.get(".interactive"));
  }

  /** The terminal, if both input and output are on it. */
  @Nullable Screen screen() {
    return isInteractive() && stage.isConsole(1) ? screen : null;
  }

  void write(boolean isError, byte[] bytes, int offset, int length) throws IOException {
    PrintStream target = isError ? err : out;
    // A write from an interrupted thread closes the channel under it.
    boolean interrupted = Thread.interrupted();
    try {
      target.write(bytes, offset, length);
      if (target.checkError()) {
        throw new IOException("Broken pipe");
      }
      if (screen != null && stage.isConsole(isError ? 2 : 1)) {
        screen.noteOutput(bytes, offset, length);
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Makes the command count as failed, for {@code &&} and {@code ||}, unless the status is 0. */
  void setStatus(int status) {
    Process process = stage.process();
    if (process != null) {
      process.error(status);
    }
  }
}
