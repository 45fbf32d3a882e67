package org.piniontcl.gogo;

import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.piniontcl.api.InterpFactory;
import org.piniontcl.api.InterpOptions;
import org.piniontcl.gogo.console.Caller;
import org.piniontcl.gogo.console.Invocation;
import org.piniontcl.gogo.console.ShellException;
import org.piniontcl.gogo.console.SshSession;
import org.piniontcl.osgi.job.Evaluations;
import org.piniontcl.osgi.job.Job;
import org.piniontcl.osgi.log.LoggedStreams;
import org.piniontcl.osgi.log.OsgiLog;
import org.piniontcl.osgi.log.ScriptLog;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.service.ScriptHost;

/**
 * One interpreter for each shell session. Gogo tells nobody when a session ends, so while there are
 * any, this looks for ended ones every second. When this bundle or the engine stops, all are
 * closed.
 */
@Component(service = Sessions.class)
public final class Sessions {
  private static final long SWEEP_SECONDS = 1;

  private final BundleContext context;
  private final InterpFactory factory;
  private final CommandProcessor processor;
  private final ScheduledExecutorService sweeper = newSweeper();
  private final List<Entry> entries = new ArrayList<>();

  /** The sessions whose interpreters are running the start-up script. */
  private final Set<CommandSession> opening = Collections.newSetFromMap(new IdentityHashMap<>());

  private boolean sweepScheduled;

  /** The session is held weakly, since some are dropped without being closed. */
  private record Entry(
      WeakReference<CommandSession> session,
      ShellInterp interp,
      Evaluations evaluations,
      AtomicBoolean probing) {

    boolean isClosed() {
      return interp.internals().isClosed();
    }
  }

  @Activate
  public Sessions(
      BundleContext context,
      @Reference InterpFactory factory,
      @Reference CommandProcessor processor) {
    this.context = context;
    this.factory = factory;
    this.processor = processor;
  }

  /** The session's interpreter: a new one at first, and again after {@code exit}. */
  ShellInterp of(CommandSession session) throws ShellException, InterruptedException {
    ShellInterp known = findOrReserve(session);
    if (known != null) {
      return known;
    }
    try {
      // Outside the monitor, or a slow start-up script would hold up every other session.
      Entry entry = open(session);
      if (!enlist(entry)) {
        end(entry);
        throw stopped();
      }
      return entry.interp();
    } finally {
      unreserve(session);
    }
  }

  /** Null if the caller is to make it. Other commands of that session then wait here. */
  private synchronized @Nullable ShellInterp findOrReserve(CommandSession session)
      throws ShellException, InterruptedException {
    while (opening.contains(session)) {
      wait();
    }
    if (sweeper.isShutdown()) {
      throw stopped();
    }
    for (Entry entry : entries) {
      if (entry.session().refersTo(session) && !entry.isClosed()) {
        return entry.interp();
      }
    }
    opening.add(session);
    return null;
  }

  private synchronized void unreserve(CommandSession session) {
    opening.remove(session);
    notifyAll();
  }

  /** False if this bundle has stopped meanwhile. */
  private synchronized boolean enlist(Entry entry) {
    entries.add(entry);
    scheduleSweep();
    return !sweeper.isShutdown();
  }

  private static ShellException stopped() {
    return new ShellException("Pinion has been stopped");
  }

  private Entry open(CommandSession session) {
    ScriptLog log = new ScriptLog(new OsgiLog(context), "shell", false);
    LoggedStreams streams = new LoggedStreams(log);
    Path folder = session.currentDir();
    InterpOptions options =
        folder == null ? streams.options() : streams.options().withWorkingDirectory(folder);
    InterpInternals internals = InterpInternals.of(factory.create(options));
    String user = Caller.current().name();
    return internals
        .turns()
        .exclusively(
            () -> {
              internals.provide(ScriptHost.class, log);
              ShellInterp interp = new ShellInterp(internals, streams, null, context);
              Evaluations evaluations = Evaluations.follow(internals, () -> userOf(interp, user));
              return new Entry(
                  new WeakReference<>(session), interp, evaluations, new AtomicBoolean());
            });
  }

  /** A published command belongs to its caller, and a callback to the user of the session. */
  private static String userOf(ShellInterp interp, String sessionUser) {
    Invocation running = interp.running();
    return running == null ? sessionUser : running.caller().name();
  }

  /** The evaluations under way, in all sessions. */
  List<Job> jobs() {
    return entries().stream()
        .flatMap(entry -> Stream.ofNullable(entry.evaluations().current()))
        .toList();
  }

  /** Ends the session's interpreter, and any script that it is running. */
  void reset(CommandSession session) {
    entries().stream().filter(entry -> entry.session().refersTo(session)).forEach(this::end);
  }

  @Deactivate
  void close() {
    synchronized (this) {
      sweeper.shutdownNow();
    }
    entries().forEach(this::end);
  }

  private void sweep() {
    try {
      for (Entry entry : entries()) {
        CommandSession session = entry.session().get();
        if (entry.isClosed() || session == null || hasEnded(session)) {
          forget(entry);
          inBackground(() -> end(entry));
        } else if (SshSession.isOne(session) && entry.probing().compareAndSet(false, true)) {
          inBackground(() -> probe(entry, session));
        }
      }
    } finally {
      synchronized (this) {
        sweepScheduled = false;
        scheduleSweep();
      }
    }
  }

  private void probe(Entry entry, CommandSession session) {
    if (SshSession.hasDropped(session)) {
      // Or the rest of the command line would go on, in a new interpreter.
      session.close();
      end(entry);
    }
    entry.probing().set(false);
  }

  /** A client that does not read, or a script that does not stop, must not hold up the others. */
  private static void inBackground(Runnable task) {
    newThread(task).start();
  }

  private static Thread newThread(Runnable task) {
    // It must not inherit, and so keep, the streams of the command that started it.
    Thread thread = new Thread(null, task, "pinion-gogo-sessions", 0, false);
    thread.setDaemon(true);
    thread.setContextClassLoader(null);
    return thread;
  }

  private boolean hasEnded(CommandSession session) {
    try {
      // The processor gives a child only to an open session of its own, and tells no listener.
      processor.createSession(session).close();
      return false;
    } catch (IllegalArgumentException | IllegalStateException closedOrForeign) {
      return refusesToRun(session);
    }
  }

  private static boolean refusesToRun(CommandSession session) {
    try {
      session.execute("");
      return false;
    } catch (Exception e) {
      return e instanceof IllegalStateException;
    }
  }

  private synchronized void forget(Entry entry) {
    entries.remove(entry);
  }

  private void end(Entry entry) {
    forget(entry);
    entry.interp().internals().close();
  }

  private synchronized List<Entry> entries() {
    return List.copyOf(entries);
  }

  private synchronized void scheduleSweep() {
    if (!sweepScheduled && !entries.isEmpty() && !sweeper.isShutdown()) {
      sweepScheduled = true;
      sweeper.schedule(this::sweep, SWEEP_SECONDS, TimeUnit.SECONDS);
    }
  }

  /** Its thread ends soon after the last session does. */
  private static ScheduledExecutorService newSweeper() {
    ScheduledThreadPoolExecutor executor = new ScheduledThreadPoolExecutor(1, Sessions::newThread);
    executor.setKeepAliveTime(2 * SWEEP_SECONDS, TimeUnit.SECONDS);
    executor.allowCoreThreadTimeOut(true);
    return executor;
  }
}
