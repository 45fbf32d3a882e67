package org.piniontcl.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOError;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReader.Option;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.Terminal.Signal;
import org.jline.terminal.Terminal.SignalHandler;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Interp;

/** A {@link Screen} on JLine. */
final class JLineScreen implements Screen {
  private static final int LONGEST_PROMPT = 1024;

  private final Terminal terminal;
  private final ByteArrayOutputStream lastLine = new ByteArrayOutputStream();
  private @Nullable LineReader commands;
  private @Nullable LineReader lines;

  private JLineScreen(Terminal terminal) {
    this.terminal = terminal;
  }

  static @Nullable Screen openSystem() {
    String type = System.getenv("TERM");
    if (type != null && type.startsWith(Terminal.TYPE_DUMB)) {
      return null;
    }
    // JLine looks for its own classes through the context loader, which in OSGi is not its own.
    Thread thread = Thread.currentThread();
    ClassLoader context = thread.getContextClassLoader();
    thread.setContextClassLoader(Terminal.class.getClassLoader());
    try {
      return new JLineScreen(
          TerminalBuilder.builder()
              .system(true)
              .systemOutput(TerminalBuilder.SystemOutput.SysOut)
              .dumb(false)
              .encoding(UTF_8)
              .build());
    } catch (IOException | IllegalStateException noTerminal) {
      return null;
    } finally {
      thread.setContextClassLoader(context);
    }
  }

  static @Nullable Screen borrow(Object terminal) {
    return terminal instanceof Terminal known ? new JLineScreen(known) : null;
  }

  @Override
  public synchronized void noteOutput(byte[] bytes, int offset, int length) {
    int end = offset + length;
    int start = end;
    while (start > offset && bytes[start - 1] != '\n' && bytes[start - 1] != '\r') {
      start--;
    }
    if (start > offset) {
      lastLine.reset();
    }
    lastLine.write(bytes, start, Math.min(end - start, LONGEST_PROMPT - lastLine.size()));
  }

  @Override
  public @Nullable String readCommand(Interp interp) {
    if (commands == null) {
      commands = commandReader(interp);
    }
    try {
      return read(commands);
    } catch (UserInterruptException e) {
      return "";
    }
  }

  @Override
  public @Nullable String readLine() throws InterruptedIOException {
    if (lines == null) {
      lines = reader().build();
    }
    try {
      return read(lines);
    } catch (UserInterruptException e) {
      throw new InterruptedIOException();
    }
  }

  private @Nullable String read(LineReader reader) {
    try {
      return reader.readLine(takePrompt().replace("%", "%%"));
    } catch (EndOfFileException | IOError | IllegalStateException endedOrClosed) {
      return null;
    }
  }

  /** JLine must start at the left edge, so it writes over what the line has already. */
  private synchronized String takePrompt() {
    String shown = lastLine.toString(UTF_8);
    lastLine.reset();
    if (shown.isEmpty() || terminal.getType().startsWith(Terminal.TYPE_DUMB)) {
      return "";
    }
    int width = terminal.getWidth() > 0 ? terminal.getWidth() : LONGEST_PROMPT;
    boolean fits = shown.length() < width;
    terminal.writer().print(fits ? "\r" : "\n");
    return fits ? shown : "";
  }

  private LineReaderBuilder reader() {
    // JLine would otherwise expand ! and drop backslashes.
    return LineReaderBuilder.builder()
        .terminal(terminal)
        .appName("pinion")
        .option(Option.DISABLE_EVENT_EXPANSION, true);
  }

  private LineReader commandReader(Interp interp) {
    TclEditing editing = new TclEditing(new Completions(interp));
    LineReaderBuilder builder =
        reader()
            .parser(editing)
            .completer(editing)
            .highlighter(editing)
            .option(Option.INSERT_TAB, true)
            .variable(LineReader.ERRORS, 0)
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, "%P > ");
    Path history = Repl.inHome(".pinion_history");
    if (Files.isWritable(Files.exists(history) ? history : history.resolveSibling("."))) {
      builder.variable(LineReader.HISTORY_FILE, history);
    }
    return builder.build();
  }

  @Override
  public Runnable onInterrupt(Runnable action) {
    SignalHandler former = terminal.handle(Signal.INT, signal -> action.run());
    return () -> terminal.handle(Signal.INT, former);
  }

  @Override
  public void interrupt() {
    terminal.raise(Signal.INT);
  }

  @Override
  public Object terminal() {
    return terminal;
  }

  @Override
  public void close() {
    try {
      terminal.close();
    } catch (IOException | IOError hungUp) {
      // There is no terminal left to put in order.
    }
  }
}
