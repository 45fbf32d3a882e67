package org.piniontcl.gogo.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.function.Predicate;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;
import org.piniontcl.osgi.log.LoggedStreams;
import org.piniontcl.repl.Screen;

/** One run of a Gogo command, and where its streams lead: to the console, a pipe or a file. */
public final class Invocation implements LoggedStreams.Diversion {
  private static final int MOST_HELD_MEGABYTES = 64;

  private final CommandSession session;
  private final Stage stage = Stage.current();
  private final Caller caller = Caller.current();
  private final @Nullable Screen screen;
  private final Relay input;
  private final PrintStream out;
  private final PrintStream err;

  /** For the command that this thread is running. */
  public Invocation(CommandSession session, Predicate<String> isPublished)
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

  public CommandSession session() {
    return session;
  }

  public Stage stage() {
    return stage;
  }

  public Caller caller() {
    return caller;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    return input.read(bytes, offset, length);
  }

  /** Null at the end of input. */
  public @Nullable String readLine() throws IOException, InterruptedException {
    return input.readLine();
  }

  /** Ends the read that is waiting, if any is. */
  public void releaseInput() {
    input.release();
  }

  public boolean hasReadInput() {
    return input.wasRead();
  }

  /** Whether a person types the input. Pinion's own Gogo shell says if nobody does. */
  public boolean isInteractive() {
    return stage.isConsole(0)
        && !stage.isInBackground()
        && !Boolean.FALSE.equals(session.get(".interactive"));
  }

  /** The terminal, if both input and output are on it. */
  public @Nullable Screen screen() {
    return isInteractive() && stage.isConsole(1) ? screen : null;
  }

  @Override
  public void write(boolean isError, byte[] bytes, int offset, int length) throws IOException {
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

  public void print(boolean isError, String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    write(isError, bytes, 0, bytes.length);
  }

  /**
   * Makes the command count as failed, unless the status is 0.
   *
   * @return what the command is to give as its value
   */
  public @Nullable Object exitWith(int status) {
    Process process = stage.process();
    if (process == null || status == 0) {
      return null;
    }
    // Only a value reaches an ssh client, but to && and || a command with a value has succeeded.
    if (SshSession.takesValueAsStatus(session, stage)) {
      return status;
    }
    process.error(status);
    return null;
  }
}
