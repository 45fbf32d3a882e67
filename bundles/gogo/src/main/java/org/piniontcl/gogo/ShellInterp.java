package org.piniontcl.gogo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.felix.service.command.CommandSession;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.gogo.console.Invocation;
import org.piniontcl.gogo.console.ShellException;
import org.piniontcl.osgi.job.StartupFailure;
import org.piniontcl.osgi.log.LoggedStreams;
import org.piniontcl.osgi.service.ServiceInterp;
import org.piniontcl.repl.Repl;
import org.piniontcl.repl.StandardChannels;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.interp.ThreadAccess;
import org.piniontcl.spi.service.Events;

/**
 * An interpreter as the shell uses it: a session's own, or a service's. While a command runs there,
 * the standard channels are that command's.
 */
final class ShellInterp {
  private static final long POLL_MILLIS = 2;
  private static final long DEADLOCK_NANOS = TimeUnit.SECONDS.toNanos(5);

  private final InterpInternals internals;
  private final LoggedStreams streams;
  private final @Nullable ServiceInterp service;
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

  /** To be called in the interpreter, which gets the command {@code gogo}. */
  ShellInterp(
      InterpInternals internals,
      LoggedStreams streams,
      @Nullable ServiceInterp service,
      BundleContext context) {
    this.internals = internals;
    this.streams = streams;
    this.service = service;
    this.channels = new StandardChannels(internals);
    this.publications = new Publications(context, this);
    this.gogoFolder = internals.host().options().workingDirectory();
    internals.onClose(publications::close);
    internals.createCommands(new GogoEnsemble(this, publications));
    setInteractive(false);
  }

  InterpInternals internals() {
    return internals;
  }

  Publications publications() {
    return publications;
  }

  /** Does a command's work. An empty result is null, for which the shell prints no line. */
  @Nullable Object perform(CommandSession session, Work work)
      throws ShellException, IOException, InterruptedException {
    Invocation invocation = new Invocation(session, publications::has);
    try {
      String result = perform(invocation, work).toString();
      return result.isEmpty() ? null : result;
    } catch (TclException e) {
      return fail(invocation, e);
    }
  }

  Value perform(Invocation invocation, Work work)
      throws TclException, ShellException, InterruptedException {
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
    return Objects.requireNonNull(outcome.get()).orThrow();
  }

  /** Runs the REPL. While it waits at the prompt, other sessions can call what was published. */
  @Nullable Object converse(CommandSession session)
      throws ShellException, IOException, InterruptedException {
    if (lender != null) {
      throw new ShellException("tcl:shell cannot run while a script is calling Gogo");
    }
    Invocation invocation = new Invocation(session, publications::has);
    AtomicReference<@Nullable Invocation> outer = new AtomicReference<>();
    takeTurn(invocation, () -> outer.set(enter(invocation)));
    try {
      setInteractive(invocation.isInteractive());
      new Repl(internals, invocation.screen(), invocation::releaseInput).printingResults().run();
      return null;
    } catch (TclException e) {
      return fail(invocation, e);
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

  /** The running command, which for a published one is that of its caller. */
  @Nullable Invocation running() {
    return running;
  }

  CommandSession session() throws TclException {
    Invocation invocation = running;
    if (invocation == null) {
      throw new TclException("no shell command is running this script", "GOGO", "SESSION");
    }
    return invocation.session();
  }

  /** The action runs on this thread, since only that has the user's roles and Gogo's job. */
  private void takeTurn(Invocation invocation, Runnable action)
      throws InterruptedException, ShellException {
    if (service != null && service.isIdle()) {
      internals
          .turns()
          .exclusively(
              () -> {
                action.run();
                return Value.empty();
              });
      return;
    }
    CompletableFuture<Value> done = new CompletableFuture<>();
    try {
      if (service != null) {
        makeRoomUntil(done);
      }
      poll(invocation, action);
    } finally {
      done.complete(Value.empty());
    }
  }

  /** Has a busy service stand aside at its next event, which may be within a {@code vwait}. */
  private void makeRoomUntil(CompletableFuture<Value> done) {
    Events events = internals.service(Events.class);
    if (events != null) {
      events.post(Value.empty().then((in, nothing) -> internals.turns().outside(done::join)));
    }
  }

  /** It polls, since the holder may lend the interpreter, and Ctrl-C must end the wait. */
  private void poll(Invocation invocation, Runnable action)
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
    if (service == null && folder != null && !folder.equals(gogoFolder)) {
      gogoFolder = folder;
      internals.host().setWorkingDirectory(folder.toAbsolutePath());
    }
    Invocation outer = running;
    setRunning(invocation);
    StartupFailure failure = internals.service(StartupFailure.class);
    if (failure != null && service == null) {
      internals.provide(StartupFailure.class, null);
      tell(invocation, failure.message());
    }
    return outer;
  }

  private static void tell(Invocation invocation, String message) {
    try {
      invocation.print(true, message + "\n");
    } catch (IOException nobodyThere) {
      // The log has it too.
    }
  }

  private void leave(Invocation invocation, @Nullable Invocation outer) {
    // Ctrl-C has done its work, and must not stop the output too.
    Thread.interrupted();
    channels.flush();
    setRunning(outer);
    invocation.releaseInput();
    if (outer == null || invocation.hasReadInput()) {
      channels.discardInput();
    }
  }

  private void setRunning(@Nullable Invocation invocation) {
    running = invocation;
    streams.divert(invocation);
  }

  private static @Nullable Object fail(Invocation invocation, TclException error)
      throws ShellException {
    if (error.exitStatus().isEmpty()) {
      throw new ShellException(error);
    }
    return invocation.exitWith(error.exitStatus().getAsInt());
  }

  private boolean setInteractive(boolean interactive) {
    try {
      internals.setVariable("::tcl_interactive", Value.of(interactive));
      return true;
    } catch (TclException closedOrMadeAnArray) {
      return false;
    }
  }
}
