package org.piniontcl.osgi.service;

import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.osgi.job.Evaluations;
import org.piniontcl.osgi.job.Job;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.service.ScriptHost;

/** A service's life, on a thread of its own: it waits its turn, starts, serves and stops. */
public final class ScriptService implements Job {
  /** The errors of a script that came before the bundle that it needs. */
  private static final Pattern LACK =
      Pattern.compile(
          "(TCL (LOOKUP (COMMAND|JAVA_CLASS)|PACKAGE UNFOUND)|OSGI (SERVICE|BUNDLE))\\b");

  /** How long a handler under way has to finish. */
  private static final long GRACE_MILLIS = 500;

  private static final long RETRY_MILLIS = 100;
  private static final long STOP_PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(10);

  private final long id = Evaluations.newJobId();
  private final long startNanos = System.nanoTime();
  private final Launch launch;
  private final ScriptHost log;
  private final Arrivals arrivals;
  private final Supplier<ServiceInterp> newInterp;
  private final Thread thread;
  private final CompletableFuture<Void> stop = new CompletableFuture<>();

  /** Completes when the script has first come to its end: with its error, or else empty. */
  private final CompletableFuture<String> startUp = new CompletableFuture<>();

  private volatile @Nullable ScriptService predecessor;
  private volatile @Nullable ServiceInterp current;
  private volatile State state = State.STARTING;
  private String lastLack = "";

  private enum State {
    STARTING,
    RUNNING,
    WAITING,
    FAILED,
    ENDED
  }

  ScriptService(
      Launch launch, ScriptHost log, Arrivals arrivals, Supplier<ServiceInterp> newInterp) {
    this.launch = launch;
    this.log = log;
    this.arrivals = arrivals;
    this.newInterp = newInterp;
    // It must not inherit, and so keep, the streams of the command that started it.
    this.thread = new Thread(null, this::live, "pinion-service-" + launch.name(), 0, false);
    thread.setDaemon(true);
    thread.setContextClassLoader(null);
  }

  /** The script runs once the service that this one replaces has stopped. */
  void start(@Nullable ScriptService replaced) {
    predecessor = replaced;
    thread.start();
  }

  Launch launch() {
    return launch;
  }

  boolean hasEnded() {
    return state == State.ENDED;
  }

  /** Null while it waits, and after it has failed. */
  public @Nullable ServiceInterp current() {
    return current;
  }

  /** Gives the script's error, or the empty string if it has had none by the end of the wait. */
  public String awaitStartUp(Duration patience) throws InterruptedException {
    try {
      return startUp.get(patience.toNanos(), TimeUnit.NANOSECONDS);
    } catch (ExecutionException | TimeoutException stillAtIt) {
      return "";
    }
  }

  private void live() {
    try {
      awaitTurn();
      long seen = arrivals.count();
      while (!stop.isDone() && !runOnce()) {
        state = State.WAITING;
        arrivals.awaitMoreThan(seen, stop::isDone);
        arrivals.awaitQuiet(stop::isDone);
        seen = arrivals.count();
      }
    } catch (InterruptedException e) {
      fail("failed: its thread was interrupted");
    } catch (RuntimeException | LinkageError e) {
      fail("failed: " + Objects.requireNonNullElse(e.getMessage(), e.toString()));
    } finally {
      if (state != State.FAILED) {
        state = State.ENDED;
      }
      startUp.complete("");
    }
  }

  private void awaitTurn() throws InterruptedException {
    ScriptService replaced = predecessor;
    predecessor = null;
    if (replaced != null) {
      replaced.kill();
    } else if (launch.isDeployed()) {
      arrivals.awaitQuiet(stop::isDone);
    }
  }

  /** Gives false if the script lacks something, and is to be tried again. */
  private boolean runOnce() {
    state = State.STARTING;
    ServiceInterp run = newInterp.get();
    current = run;
    TclException failure = null;
    try {
      arrivals.ignoreThisThread(true);
      run.runScript();
      arrivals.ignoreThisThread(false);
      noteRunning();
      run.serve(stop);
    } catch (TclException e) {
      failure = e;
    } finally {
      run.close();
      current = null;
      arrivals.ignoreThisThread(false);
    }
    return conclude(run.exitStatus(), failure);
  }

  private void noteRunning() {
    state = State.RUNNING;
    lastLack = "";
    log.log(Level.INFO, "started");
    startUp.complete("");
    // It may have registered what another script waits for.
    arrivals.note();
  }

  private boolean conclude(@Nullable Integer exitStatus, @Nullable TclException failure) {
    if (exitStatus != null && exitStatus != 0) {
      fail("exited with status " + exitStatus);
    } else if (failure == null || exitStatus != null || stop.isDone()) {
      log.log(Level.INFO, "stopped");
    } else if (launch.isDeployed() && LACK.matcher(failure.errorCode().toString()).lookingAt()) {
      if (!lastLack.equals(failure.getMessage())) {
        lastLack = failure.getMessage();
        log.log(Level.WARNING, "waiting for a bundle or a service: " + failure.errorInfo());
      }
      startUp.complete(failure.errorInfo());
      return false;
    } else {
      fail("failed: " + failure.errorInfo());
    }
    return true;
  }

  private void fail(String reason) {
    state = State.FAILED;
    log.log(Level.ERROR, reason);
    startUp.complete(name() + " " + reason);
  }

  /** Unlike {@link #kill}, it does not wait, and does not end a script that is busy. */
  void askToStop() {
    stop.complete(null);
    arrivals.wake();
  }

  @Override
  public boolean kill() throws InterruptedException {
    askToStop();
    if (Thread.currentThread() == thread) {
      return false;
    }
    long start = System.nanoTime();
    thread.join(GRACE_MILLIS);
    // A cancel is lost if it comes between two evaluations, so it is repeated.
    while (thread.isAlive() && System.nanoTime() - start < STOP_PATIENCE_NANOS) {
      ServiceInterp run = current;
      if (run != null) {
        run.interrupt();
      }
      thread.join(RETRY_MILLIS);
    }
    if (thread.isAlive()) {
      log.log(Level.ERROR, "does not stop: it is in Java code that ignores interrupts");
      return false;
    }
    state = State.ENDED;
    return true;
  }

  @Override
  public long id() {
    return id;
  }

  @Override
  public String name() {
    return launch.name();
  }

  @Override
  public String owner() {
    return launch.owner();
  }

  @Override
  public String state() {
    return stop.isDone() ? "stopping" : state.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public Duration age() {
    return Duration.ofNanos(System.nanoTime() - startNanos);
  }

  @Override
  public Duration cpuTime() {
    ServiceInterp run = current;
    return run == null ? Duration.ZERO : run.cpuTime();
  }

  @Override
  public @Nullable InterpInternals interp() {
    ServiceInterp run = current;
    return run == null ? null : run.interp();
  }
}
