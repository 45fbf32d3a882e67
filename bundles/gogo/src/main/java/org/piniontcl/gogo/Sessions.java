package org.piniontcl.gogo;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.piniontcl.api.InterpFactory;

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
  private boolean sweepScheduled;

  /** The session is held weakly, since some are dropped without being closed. */
  private record Entry(WeakReference<CommandSession> session, SessionInterp interp) {}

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
  synchronized SessionInterp of(CommandSession session) throws ShellException {
    if (sweeper.isShutdown()) {
      throw new ShellException("Pinion has been stopped");
    }
    for (Entry entry : entries) {
      if (entry.session().refersTo(session) && !entry.interp().isClosed()) {
        return entry.interp();
      }
    }
    SessionInterp interp = new SessionInterp(factory, session.currentDir(), context);
    entries.add(new Entry(new WeakReference<>(session), interp));
    scheduleSweep();
    return interp;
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
        if (entry.interp().isClosed() || session == null || hasEnded(session)) {
          end(entry);
        }
      }
    } finally {
      synchronized (this) {
        sweepScheduled = false;
        scheduleSweep();
      }
    }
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

  private void end(Entry entry) {
    synchronized (this) {
      entries.remove(entry);
    }
    entry.interp().close();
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
    ScheduledThreadPoolExecutor executor =
        new ScheduledThreadPoolExecutor(
            1,
            task -> {
              // It must not inherit, and so keep, the streams of the command that started it.
              Thread thread = new Thread(null, task, "pinion-gogo-sessions", 0, false);
              thread.setDaemon(true);
              return thread;
            });
    executor.setKeepAliveTime(2 * SWEEP_SECONDS, TimeUnit.SECONDS);
    executor.allowCoreThreadTimeOut(true);
    return executor;
  }
}
