package org.piniontcl.osgi.service;

import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Default;
import org.piniontcl.api.EvalFlag;
import org.piniontcl.api.InterpFactory;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.osgi.job.Evaluations;
import org.piniontcl.osgi.log.LoggedStreams;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.service.Events;
import org.piniontcl.spi.service.ScriptHost;

/** One run of a service: its interpreter, from the script's first line to the clean-up. */
public final class ServiceInterp {
  private static final long CLEAN_UP_NANOS = TimeUnit.SECONDS.toNanos(5);

  /** What a clean-up gets if those before it have used up the time. */
  private static final long LEAST_CLEAN_UP_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  private final Launch launch;
  private final ScriptHost log;
  private final LoggedStreams streams;
  private final InterpInternals interp;
  private final Evaluations evaluations;
  private final Deque<Value> cleanUps = new ArrayDeque<>();
  private @Nullable Long cleanUpDeadline;
  private volatile boolean serving;
  private volatile boolean needsShell;
  private volatile @Nullable Integer exitStatus;

  ServiceInterp(InterpFactory factory, Launch launch, ScriptHost log) {
    this.launch = launch;
    this.log = log;
    this.streams = new LoggedStreams(log);
    this.interp = InterpInternals.of(factory.create(streams.options()));
    this.evaluations = interp.turns().exclusively(this::setUp);
  }

  private Evaluations setUp() {
    interp.provide(ScriptHost.class, log);
    interp.createCommands(new Commands());
    return Evaluations.follow(interp, launch::owner);
  }

  public InterpInternals interp() {
    return interp;
  }

  public LoggedStreams streams() {
    return streams;
  }

  /** Whether its event loop has nothing to do, and so lets another thread in at once. */
  public boolean isIdle() {
    return serving && evaluations.current() == null;
  }

  /** Tells that the script has lost commands with the shell, and must run again on its return. */
  public void restartWithShell() {
    needsShell = true;
  }

  boolean needsShell() {
    return needsShell;
  }

  Duration cpuTime() {
    return evaluations.cpuTime();
  }

  /** What the script gave to {@code exit}, if it called that. */
  @Nullable Integer exitStatus() {
    return exitStatus;
  }

  void runScript() throws TclException {
    requireEventLoop();
    ScriptFile script = launch.script();
    Value file = Value.of(script.path().toString());
    interp.setVariable("::argv0", file);
    interp.setVariable("::argv", Value.list(launch.arguments()));
    interp.setVariable("::argc", Value.of(launch.arguments().size()));
    // Where the package is not installed, the script may well do without it.
    interp.run(Step.eval(Value.of("package require osgi")).then((in, outcome) -> Value.empty()));
    Step source = interp.control().source(file, file.toString(), script.withoutClosingWait());
    interp.run(source).orThrow();
  }

  /** Handles events until it is to stop, or the interpreter has closed. */
  void serve(CompletableFuture<?> stop) throws TclException {
    serving = true;
    try {
      while (!stop.isDone() && !interp.isClosed()) {
        requireEventLoop();
        try {
          interp.events().runUntil(stop);
        } catch (TclException ended) {
          // A limit or a cancel ends one handler, and the service goes on.
          Thread.interrupted();
          if (!stop.isDone() && !interp.isClosed()) {
            log.log(Level.ERROR, ended.errorInfo());
          }
        }
      }
    } finally {
      serving = false;
    }
  }

  private void requireEventLoop() throws TclException {
    if (interp.service(Events.class) == null) {
      throw new TclException(
          "a service needs the bundle pinion-commands-io", "OSGI", "BUNDLE", "pinion-commands-io");
    }
  }

  /** From any thread: ends the script under way, unless it is a clean-up that still has time. */
  synchronized void interrupt() {
    if (cleanUpDeadline == null || System.nanoTime() - cleanUpDeadline > 0) {
      interp.cancel("the service was stopped", true);
    }
  }

  void close() {
    try {
      Thread.interrupted();
      interp.turns().exclusively(this::cleanUp);
    } finally {
      interp.close();
      streams.finishLines();
    }
  }

  private Value cleanUp() {
    while (!cleanUps.isEmpty() && !interp.isClosed()) {
      CompletableFuture<Boolean> overdue = new CompletableFuture<>();
      var unused =
          overdue
              .completeOnTimeout(true, nanosForCleanUp(), TimeUnit.NANOSECONDS)
              .thenRun(() -> interp.cancel("it took too long", true));
      try {
        interp.eval(cleanUps.pop(), EvalFlag.GLOBAL);
      } catch (TclException e) {
        if (e.exitStatus().isEmpty()) {
          log.log(Level.ERROR, "a clean-up failed: " + e.errorInfo());
        }
      } finally {
        overdue.cancel(false);
      }
    }
    return Value.empty();
  }

  /** The time counts from the first clean-up. */
  private synchronized long nanosForCleanUp() {
    if (cleanUpDeadline == null) {
      cleanUpDeadline = System.nanoTime() + CLEAN_UP_NANOS;
    }
    return Math.max(cleanUpDeadline - System.nanoTime(), LEAST_CLEAN_UP_NANOS);
  }

  /** The commands that only a service has, or has in a form of its own. */
  final class Commands {
    @TclCommand("::osgi::onstop")
    void onStop(Value script) {
      cleanUps.push(script);
    }

    @TclCommand("::exit")
    void exit(@Default("0") int returnCode) throws TclException {
      cleanUp();
      exitStatus = returnCode;
      throw interp.exit(returnCode);
    }

    @TclCommand("::bgerror")
    void backgroundError(String message) throws TclException {
      String stack =
          interp.hasVariable("::errorInfo") ? interp.getVariable("::errorInfo").toString() : "";
      log.log(Level.ERROR, stack.startsWith(message) ? stack : message);
    }
  }
}
