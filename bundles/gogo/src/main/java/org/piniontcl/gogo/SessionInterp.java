package org.piniontcl.gogo;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.felix.service.command.CommandSession;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.piniontcl.api.InterpFactory;
import org.piniontcl.api.InterpOptions;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.repl.Repl;
import org.piniontcl.repl.StandardChannels;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.interp.ThreadAccess;

/** A shell session's interpreter, whose standard channels are those of the running command. */
final class SessionInterp {
  private static final long POLL_MILLIS = 2;
  private static final long DEADLOCK_NANOS = TimeUnit.SECONDS.toNanos(5);

  private final InterpInternals internals;
  private final StandardChannels channels;
  private final Publications publications;
  private @Nullable Path gogoFolder;
  private volatile @Nullable Invocation running;

  /** The command whose script is waiting for Gogo, and lets others in meanwhile. */
  private volatile @Nullable Invocation lender;

  /** What a command does with the interpreter. */
  interface Work {
    Value perform(InterpInternals interp) throws TclException;
  }

  SessionInterp(InterpFactory factory, @Nullable Path folder, BundleContext context) {
    InterpOptions options =
        InterpOptions.defaults()
            .withStdin(new Input())
            .withStdout(new Output(false))
            .withStderr(new Output(true));
    this.internals =
        InterpInternals.of(
            factory.create(folder == null ? options : options.withWorkingDirectory(folder)));
    this.channels = new StandardChannels(internals);
    this.publications = new Publications(context, this);
    this.gogoFolder = folder;
    internals.turns().exclusively(this::furnish);
  }

  private Value furnish() {
    internals.onClose(publications::close);
    internals.createCommands(new GogoEnsemble(this, publications));
    setInteractive(false);
    return Value.empty();
  }

  /** Does a command's work. An empty result is null, for which the shell prints no line. */
  @Nullable String perform(CommandSession session, Work work)
      throws ShellException, IOException, InterruptedException {
    Invocation invocation = new Invocation(session, publications::has);
    AtomicReference<Outcome> outcome = new AtomicReference<>(Value.empty());
    takeTurn(
        invocation,
        () -> {
          Invocation outer = enter(invocation);
          try {
            outcome.set(work.perform(internals));
          } catch (TclException e) {
            outcome.set(e.outcome());
          } finally {
            leave(invocation, outer);
          }
        });
    try {
      String result = Objects.requireNonNull(outcome.get()).orThrow().toString();
      return result.isEmpty() ? null : result;
    } catch (TclException e) {
      fail(invocation, e);
      return null;
    }
  }

  /** Runs the REPL. While it waits at the prompt, other sessions can call what was published. */
  void converse(CommandSession session) throws ShellException, IOException, InterruptedException {
    if (lender != null) {
      throw new ShellException("tcl:shell cannot run while a script is calling Gogo");
    }
    Invocation invocation = new Invocation(session, publications::has);
    AtomicReference<@Nullable Invocation> outer = new AtomicReference<>();
    takeTurn(invocation, () -> outer.set(enter(invocation)));
    try {
      setInteractive(invocation.isInteractive());
      new Repl(internals, invocation.screen(), invocation.input()::release).printingResults().run();
    } catch (TclException e) {
      fail(invocation, e);
    } finally {
      internals
          .turns()
          .exclusively(
              () -> {
                leave(invocation, outer.get());
                return setInteractive(false);
              });
    }
  }

  /** Lets the running script wait for Gogo, whose commands may need this interpreter too. */
  <T> T lend(ThreadAccess.Work<T, TclException> work) throws TclException {
    Invocation outer = lender;
    channels.flush();
    lender = running;
    try {
      return internals.turns().outside(work);
    } finally {
      lender = outer;
    }
  }

  /** The session of the running command, which for a published one is that of its caller. */
  CommandSession session() throws TclException {
    Invocation invocation = running;
    if (invocation == null) {
      throw new TclException("no shell command is running this script", "GOGO", "SESSION");
    }
    return invocation.session();
  }

  boolean isClosed() {
    return internals.isClosed();
  }

  void close() {
    internals.close();
  }

  /** It polls, since the holder may lend the interpreter, and Ctrl-C must end the wait. */
  private void takeTurn(Invocation invocation, Runnable action)
      throws InterruptedException, ShellException {
    long start = System.nanoTime();
    while (!internals.turns().tryRun(action)) {
      Invocation holder = running;
      if (System.nanoTime() - start > DEADLOCK_NANOS
          && holder != null
          && lender == null
          && holder.stage().sharesPipelineWith(invocation.stage())) {
        throw new ShellException("another stage of this pipeline is holding the Tcl interpreter");
      }
      Thread.sleep(POLL_MILLIS);
    }
  }

  /** Gives the command that was running, which is to be passed to {@link #leave}. */
  private @Nullable Invocation enter(Invocation invocation) {
    Path folder = invocation.session().currentDir();
    if (folder != null && !folder.equals(gogoFolder)) {
      gogoFolder = folder;
      internals.host().setWorkingDirectory(folder.toAbsolutePath());
    }
    Invocation outer = running;
    running = invocation;
    return outer;
  }

  private void leave(Invocation invocation, @Nullable Invocation outer) {
    // Ctrl-C has done its work, and must not stop the output too.
    Thread.interrupted();
    channels.flush();
    running = outer;
    invocation.input().release();
    if (outer == null || invocation.input().wasRead()) {
      channels.discardInput();
    }
  }

  private static void fail(Invocation invocation, TclException error) throws ShellException {
    if (error.exitStatus().isEmpty()) {
      throw new ShellException(error);
    }
    invocation.setStatus(error.exitStatus().getAsInt());
  }

  private boolean setInteractive(boolean interactive) {
    try {
      internals.setVariable("::tcl_interactive", Value.of(interactive));
      return true;
    } catch (TclException closedOrMadeAnArray) {
      return false;
    }
  }

  private final class Input extends InputStream {
    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) == 1 ? Byte.toUnsignedInt(one[0]) : -1;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      Invocation invocation = running;
      return invocation == null ? -1 : invocation.input().read(buffer, offset, length);
    }
  }

  private final class Output extends OutputStream {
    private final boolean isError;

    Output(boolean isError) {
      this.isError = isError;
    }

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      Invocation invocation = running;
      if (invocation != null) {
        invocation.write(isError, bytes, offset, length);
      }
    }
  }
}
