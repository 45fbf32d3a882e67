package org.piniontcl.commands.io.event;

import java.io.IOException;
import java.nio.channels.Selector;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.spi.host.PosixError;
import org.piniontcl.spi.interp.InterpInternals;

/**
 * The event loop of an interpreter and all its children, and the one place where they wait. It has
 * no thread of its own: events run on the thread that calls {@code vwait} or {@code update}.
 */
public final class EventLoop {
  private static final long WORKER_IDLE_MILLIS = 500;
  private static final Set<EventKind> ALL_KINDS = Set.of(EventKind.values());

  private final long epoch = System.nanoTime();
  private final Sleeper sleeper = new Sleeper();
  private final Poller poller = new Poller();
  private final Agenda timers = new Agenda();
  private final Agenda idle = new Agenda();
  private final Set<EventSource> sources = new LinkedHashSet<>();

  /** Those found ready, which all get their turn before any is asked again. */
  private final Set<EventSource> due = new LinkedHashSet<>();

  private final EventSource timerSource = new TimerSource();
  private final List<CompletableFuture<Void>> unfinished = new ArrayList<>();
  private @Nullable ExecutorService workers;
  private @Nullable InterpInternals caller;
  private @Nullable InterpInternals dispatcher;
  private long lastId = -1;
  private boolean sparesWorkers;

  /** The interpreter that is running the loop while it is otherwise idle, if one is. */
  @Nullable InterpInternals server;

  /** Names the interpreter whose cancelling and limits end a blocked operation; null for none. */
  public void setCaller(@Nullable InterpInternals interp) {
    caller = interp;
  }

  public @Nullable InterpInternals caller() {
    return caller;
  }

  public void add(EventSource source) {
    sources.add(source);
  }

  public void remove(EventSource source) {
    sources.remove(source);
    due.remove(source);
  }

  /** Has the action run after a delay, and gives what cancels it. */
  public Runnable after(long millis, Action action) {
    return timers.add(timeIn(millis), action);
  }

  Runnable whenIdle(Action action) {
    return idle.add(0, action);
  }

  /** From any thread: has the loop, or a blocked operation, look again. */
  public void wake() {
    sleeper.wake();
  }

  /** Runs a task that blocks, such as reading a stream, on a daemon thread. */
  public void inBackground(Runnable task) {
    if (workers == null) {
      workers =
          new ThreadPoolExecutor(
              0,
              Integer.MAX_VALUE,
              WORKER_IDLE_MILLIS,
              TimeUnit.MILLISECONDS,
              new SynchronousQueue<>(),
              EventLoop::newWorker);
    }
    workers.execute(task);
  }

  /** As {@link #inBackground}, for a short task that {@link #close} is to wait for. */
  public void finishInBackground(Runnable task) {
    unfinished.removeIf(CompletableFuture::isDone);
    unfinished.add(CompletableFuture.runAsync(task, this::inBackground));
  }

  /** Lets the tasks under way outlive the loop, since they serve a channel that has left it. */
  public void spareWorkers() {
    sparesWorkers = true;
  }

  private static Thread newWorker(Runnable work) {
    Thread thread = new Thread(work, "pinion-io");
    thread.setDaemon(true);
    thread.setContextClassLoader(null);
    return thread;
  }

  /** Throws if the caller is cancelled or over a limit. */
  public void safePoint() throws TclException {
    InterpInternals interp = caller;
    if (interp != null) {
      interp.safePoint();
      caller = interp;
    }
  }

  /** Blocks, handling no events, until the condition holds. What changes it must {@link #wake}. */
  public void await(BooleanSupplier condition) throws TclException {
    await(condition, Long.MAX_VALUE);
  }

  /** Like {@link #await(BooleanSupplier)}, but gives up after a time, and then gives false. */
  public boolean await(BooleanSupplier condition, long millis) throws TclException {
    long deadline = timeIn(millis);
    while (!condition.getAsBoolean()) {
      long now = now();
      if (now >= deadline) {
        return false;
      }
      // A time limit is a timer, and must be noticed even though no timer runs here.
      long nanos = Math.min(deadline, timers.firstDueAfter(now)) - now;
      pause(
          () -> {
            if (!condition.getAsBoolean()) {
              sleeper.sleep(nanos);
            }
          });
    }
    return true;
  }

  void select(Selector selector) throws TclException {
    long now = now();
    pause(() -> sleeper.select(selector, timers.firstDueAfter(now) - now, key -> {}));
  }

  private interface Pause {
    void run() throws IOException;
  }

  /** Sleeps in such a way that a cancel or posted work, however timed, is noticed. */
  private void pause(Pause pause) throws TclException {
    InterpInternals interp = caller;
    Runnable previous = interp == null ? null : interp.setWaker(sleeper::wake);
    boolean interrupted = interp == null && Thread.interrupted();
    try {
      safePoint();
      pause.run();
      safePoint();
    } catch (IOException failure) {
      throw PosixError.error("error waiting for events", failure);
    } finally {
      if (interp != null) {
        interp.setWaker(previous);
      } else if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  boolean runNext(InterpInternals interp, BooleanSupplier stopWaiting) throws TclException {
    return runNext(interp, ALL_KINDS, stopWaiting);
  }

  /** Runs one event. Gives false if there is none and the condition says to wait no longer. */
  boolean runNext(InterpInternals interp, Set<EventKind> kinds, BooleanSupplier stopWaiting)
      throws TclException {
    InterpInternals outer = dispatcher;
    dispatcher = interp;
    try {
      caller = interp;
      interp.safePoint();
      while (!runDue(kinds)) {
        poll(kinds, stopWaiting);
        if (runDue(kinds) || runIdle(kinds)) {
          break;
        } else if (stopWaiting.getAsBoolean()) {
          return false;
        }
      }
      return true;
    } finally {
      dispatcher = outer;
    }
  }

  /** Whether this is the interpreter that is waiting for the event under way. */
  boolean isDispatcher(InterpInternals interp) {
    return dispatcher == interp;
  }

  private boolean runDue(Set<EventKind> kinds) throws TclException {
    for (Iterator<EventSource> each = due.iterator(); each.hasNext(); ) {
      EventSource source = each.next();
      if (kinds.contains(source == timerSource ? EventKind.TIMER : EventKind.FILE)) {
        each.remove();
        if (source.isReady()) {
          source.dispatch();
          return true;
        }
      }
    }
    return false;
  }

  private boolean runIdle(Set<EventKind> kinds) throws TclException {
    if (idle.isEmpty() || !kinds.contains(EventKind.IDLE)) {
      return false;
    }
    idle.runDue(0);
    return true;
  }

  /** Queues the sources that are ready, after sleeping if there is nothing else to do. */
  private void poll(Set<EventKind> kinds, BooleanSupplier stopWaiting) throws TclException {
    boolean files = kinds.contains(EventKind.FILE);
    pause(
        () -> {
          long nanos = stopWaiting.getAsBoolean() ? 0 : nanosOfLeisure(kinds);
          if (files) {
            poller.poll(sleeper, nanos);
          } else if (nanos > 0) {
            sleeper.sleep(nanos);
          }
        });
    if (files) {
      for (EventSource source : sources) {
        if (source.isReady()) {
          due.add(source);
        }
      }
    }
    if (kinds.contains(EventKind.TIMER) && timerSource.isReady()) {
      due.add(timerSource);
    }
  }

  private long nanosOfLeisure(Set<EventKind> kinds) {
    if (kinds.contains(EventKind.IDLE) && !idle.isEmpty()) {
      return 0;
    }
    if (kinds.contains(EventKind.FILE)) {
      for (EventSource source : sources) {
        if (source.isReady()) {
          return 0;
        }
      }
    }
    long now = now();
    return (kinds.contains(EventKind.TIMER) ? timers.firstDue() : timers.firstDueAfter(now)) - now;
  }

  /** A number for {@code after#N} that no interpreter here has used. */
  long nextId() {
    return ++lastId;
  }

  Poller poller() {
    return poller;
  }

  private long now() {
    return System.nanoTime() - epoch;
  }

  private long timeIn(long millis) {
    long time = now() + TimeUnit.MILLISECONDS.toNanos(Math.max(0, millis));
    return time < 0 ? Agenda.NEVER : time;
  }

  /** Ends the threads and releases the selectors. */
  public void close() {
    for (CompletableFuture<Void> task : unfinished) {
      task.join();
    }
    if (workers != null && sparesWorkers) {
      workers.shutdown();
    } else if (workers != null) {
      workers.shutdownNow();
    }
    poller.close();
  }

  private final class TimerSource implements EventSource {
    @Override
    public boolean isReady() {
      return timers.firstDue() <= now();
    }

    @Override
    public void dispatch() throws TclException {
      timers.runDue(now());
    }
  }
}
