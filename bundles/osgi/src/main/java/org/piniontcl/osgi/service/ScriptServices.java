package org.piniontcl.osgi.service;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.piniontcl.api.InterpFactory;
import org.piniontcl.api.TclException;
import org.piniontcl.osgi.log.OsgiLog;
import org.piniontcl.osgi.log.ScriptLog;

/** The script services of a framework, by name. They stop when it, or the engine, does. */
@Component(immediate = true, service = ScriptServices.class)
public final class ScriptServices {
  /** How long those who start a script wait to hear how that went. */
  public static final Duration START_UP_PATIENCE = Duration.ofSeconds(5);

  private final BundleContext context;
  private final InterpFactory factory;
  private final Arrivals arrivals = new Arrivals();
  private final SynchronousBundleListener shutdown = this::stopWithFramework;
  private final Map<String, ScriptService> services = new TreeMap<>();
  private volatile @Nullable Consumer<ServiceInterp> shell;
  private boolean closed;

  @Activate
  public ScriptServices(BundleContext context, @Reference InterpFactory factory) {
    this.context = context;
    this.factory = factory;
    context.addBundleListener(arrivals);
    context.addServiceListener(arrivals);
    context.addBundleListener(shutdown);
  }

  @Deactivate
  void deactivate() {
    context.removeBundleListener(shutdown);
    context.removeServiceListener(arrivals);
    context.removeBundleListener(arrivals);
    stopAll();
  }

  /** Starts a service in place of the one from the same file, if any, and does not wait for it. */
  public synchronized ScriptService start(Launch launch) throws TclException {
    if (closed) {
      throw new TclException("Pinion is stopping");
    }
    ScriptService old = find(launch.name());
    if (old != null && !old.launch().script().path().equals(launch.script().path())) {
      throw new TclException(
          "the service \""
              + old.name()
              + "\" exists already, from "
              + old.launch().script().path());
    }
    ScriptLog log = new ScriptLog(new OsgiLog(context), launch.name(), true);
    ScriptService service = new ScriptService(launch, log, arrivals, () -> newInterp(launch, log));
    services.put(launch.name(), service);
    service.start(old);
    return service;
  }

  private ServiceInterp newInterp(Launch launch, ScriptLog log) {
    ServiceInterp run = new ServiceInterp(factory, launch, log);
    Consumer<ServiceInterp> addCommands = shell;
    if (addCommands != null) {
      addCommands.accept(run);
    }
    return run;
  }

  /** Stops the service that was started from this file, if there is one. */
  public void stop(Path file) throws InterruptedException {
    ScriptService service = find(ScriptFile.serviceName(file));
    if (service != null && service.launch().script().path().equals(file)) {
      service.kill();
    }
  }

  public synchronized List<ScriptService> list() {
    services.values().removeIf(ScriptService::hasEnded);
    return List.copyOf(services.values());
  }

  public synchronized @Nullable ScriptService find(String name) {
    services.values().removeIf(ScriptService::hasEnded);
    return services.get(name);
  }

  /** Waits, for a few seconds at most, until the script of each service has come to its end. */
  public void awaitStartUp() {
    Instant deadline = Instant.now().plus(START_UP_PATIENCE);
    try {
      for (ScriptService service : list()) {
        service.awaitStartUp(Duration.between(Instant.now(), deadline));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Sets what gives a service's interpreter the shell's commands. It is called on any thread. */
  public void setShell(@Nullable Consumer<ServiceInterp> addCommands) {
    shell = addCommands;
    if (addCommands == null) {
      return;
    }
    for (ScriptService service : list()) {
      ServiceInterp run = service.current();
      if (run != null && run.needsShell()) {
        restart(service);
      } else if (run != null) {
        run.interp().post(() -> addCommands.accept(run));
      }
    }
  }

  private synchronized void restart(ScriptService service) {
    try {
      if (find(service.name()) == service) {
        start(service.launch());
      }
    } catch (TclException stopping) {
      // Then the service is to stop, too.
    }
  }

  /** Before any bundle stops, so that the clean-up scripts still have their commands. */
  private void stopWithFramework(BundleEvent event) {
    if (event.getBundle().getBundleId() == 0 && event.getType() == BundleEvent.STOPPING) {
      stopAll();
    }
  }

  private void stopAll() {
    synchronized (this) {
      closed = true;
    }
    List<ScriptService> all = list();
    all.forEach(ScriptService::askToStop);
    try {
      for (ScriptService service : all) {
        service.kill();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
