package org.piniontcl.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.PrintStream;
import java.util.List;
import java.util.function.ToIntFunction;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Job;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.piniontcl.osgi.service.ScriptServices;
import org.piniontcl.repl.Screen;

/**
 * Feeds standard input to a Gogo session. Gogo's own console would prompt into a pipe, read only
 * Latin-1, drop a last line without a line end, and give no exit status.
 */
@Component(property = EmbeddedFelix.SHELL + "=gogo")
public final class GogoShell implements ToIntFunction<List<String>> {
  /** The scope leaves the bare {@code eval} to Gogo. The rest is what Gogo's profile adds. */
  private static final String PROFILE =
      """
      SCOPE = 'gogo:osgi:*'
      addcommand context ${.context}
      addcommand system (((${.context} bundles) 0) loadclass java.lang.System)
      """;

  private final CommandProcessor processor;
  private final BundleContext context;
  private final boolean interactive = Terminal.isStandardInput();

  // Not buffered, so that a command that reads its input gets the lines after its own.
  private final InputStream in = new FileInputStream(FileDescriptor.in);
  private final PrintStream out = printStream(FileDescriptor.out);
  private final PrintStream err = printStream(FileDescriptor.err);
  private volatile boolean frameworkStopping;
  private @Nullable Screen screen;
  private boolean failed;

  @Activate
  public GogoShell(BundleContext context, @Reference CommandProcessor processor) {
    this.context = context;
    this.processor = processor;
  }

  @Deactivate
  void deactivate() {
    frameworkStopping = true;
  }

  /** Gives 1 if a command from a file or a pipe failed, else 0. */
  @Override
  public int applyAsInt(List<String> arguments) {
    awaitDeployedScripts();
    screen = interactive ? Screen.ofProcess() : null;
    try (Screen terminal = screen;
        CommandSession session = newSession()) {
      session.put(".interactive", interactive);
      if (terminal != null) {
        session.put(Screen.GOGO_VARIABLE, terminal.terminal());
        terminal.onInterrupt(() -> interruptJob(session));
      }
      execute(session, PROFILE);
      readAndExecute(session);
    } catch (IOException e) {
      report(e);
    }
    return failed && !interactive ? 1 : 0;
  }

  /** Not by a reference, which would end the shell when one of its commands restarts Pinion. */
  private void awaitDeployedScripts() {
    ServiceReference<ScriptServices> reference = context.getServiceReference(ScriptServices.class);
    ScriptServices services = reference == null ? null : context.getService(reference);
    if (services != null) {
      services.awaitStartUp();
      context.ungetService(reference);
    }
  }

  /** Gogo closes a stream that an interrupted command was using, but the console must stay open. */
  private CommandSession newSession() {
    InputStream keyboard =
        new FilterInputStream(in) {
          @Override
          public void close() {}
        };
    return processor.createSession(keyboard, out, err);
  }

  private static void interruptJob(CommandSession session) {
    Job job = session.foregroundJob();
    if (job != null) {
      job.interrupt();
    }
  }

  private void readAndExecute(CommandSession session) throws IOException {
    String pending = "";
    while (!frameworkStopping) {
      String line;
      try {
        line = readLine(pending.isEmpty() ? "g! " : "> ");
      } catch (InterruptedIOException controlC) {
        pending = "";
        continue;
      }
      if (line == null) {
        break;
      }
      if (pending.isEmpty() && line.strip().equals("exit")) {
        return;
      }
      pending = execute(session, pending + line) ? "" : pending + line + "\n";
    }
    if (!pending.isEmpty()) {
      throw new EOFException("the input ended within a command");
    }
  }

  /** Gives false, and runs nothing, if the command goes on in the next line. */
  private boolean execute(CommandSession session, String command) {
    try {
      Object result = session.execute(command);
      session.put("_", result);
      if (result != null && !Boolean.FALSE.equals(session.get(".Gogo.format"))) {
        out.println(session.format(result, Converter.INSPECT));
      }
    } catch (InterruptedException e) {
      err.println("interrupted");
    } catch (Exception e) {
      if (isIncomplete(e)) {
        return false;
      }
      session.put("exception", e);
      report(e);
    }
    return true;
  }

  /** A command may throw an {@code EOFException} of its own; the parser's has this cause. */
  private static boolean isIncomplete(Exception e) {
    return e instanceof EOFException
        && e.getCause() != null
        && e.getCause().getClass().getSimpleName().equals("EOFError");
  }

  private void report(Exception e) {
    if (!frameworkStopping) {
      failed = true;
      err.println(e.getMessage() != null ? e.getMessage() : e.toString());
    }
  }

  private @Nullable String readLine(String prompt) throws IOException {
    if (screen != null) {
      byte[] bytes = prompt.getBytes(UTF_8);
      screen.noteOutput(bytes, 0, bytes.length);
      return screen.readLine();
    }
    if (interactive) {
      out.print(prompt);
    }
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    int next;
    while ((next = in.read()) >= 0 && next != '\n') {
      if (next != '\r') {
        line.write(next);
      }
    }
    return next < 0 && line.size() == 0 ? null : line.toString(UTF_8);
  }

  private static PrintStream printStream(FileDescriptor descriptor) {
    return new PrintStream(new FileOutputStream(descriptor), true, UTF_8) {
      @Override
      public void close() {}
    };
  }
}
