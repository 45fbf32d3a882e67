package org.piniontcl.osgi;

import java.lang.System.Logger.Level;
import java.util.Comparator;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.BundleListener;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.util.tracker.ServiceTracker;
import org.osgi.util.tracker.ServiceTrackerCustomizer;
import org.piniontcl.api.Command;
import org.piniontcl.api.Extension;
import org.piniontcl.osgi.log.OsgiLog;
import org.piniontcl.spi.catalog.Catalog;
import org.piniontcl.spi.catalog.Engine;
import org.piniontcl.spi.catalog.StandardExtension;

/**
 * Lists every {@link Command} and {@link Extension} service in one catalog.
 *
 * <p>The catalog becomes a service once the standard command sets are all there, and stays when one
 * of them leaves, so that updating a set does not end any interpreter. When the engine or this
 * bundle stops, the interpreters are closed.
 */
@Component(
    immediate = true,
    service = {})
public final class Whiteboard {
  private static final String FILTER =
      "(|(objectClass=%s)(objectClass=%s))"
          .formatted(Extension.class.getName(), Command.class.getName());

  /** How long the command sets have to be installed, and then to start, before the log is told. */
  private static final long INSTALL_SECONDS = 2;

  private static final long START_SECONDS = 15;

  private final BundleContext context;
  private final OsgiLog log;
  private final Catalog catalog;
  private final ServiceTracker<Object, Offer> tracker;
  private final StandardSets standardSets;
  private final StoppedBundles stoppedBundles;
  private final BundleListener uninstallations = this::bundleChanged;
  private final AtomicBoolean announced = new AtomicBoolean();
  private volatile @Nullable Thread opener;
  private volatile @Nullable ServiceRegistration<Catalog> registration;

  @Activate
  public Whiteboard(BundleContext context, @Reference Engine engine) throws InvalidSyntaxException {
    this.context = context;
    this.standardSets = new StandardSets(context);
    this.log = new OsgiLog(context);
    this.catalog = engine.newCatalog(log);
    this.stoppedBundles = new StoppedBundles(catalog);
    this.tracker = new ServiceTracker<>(context, context.createFilter(FILTER), new Offers());
  }

  @Activate
  void activate() {
    // The tracker finds those already there in any order, but the earliest must win a tie.
    opener = Thread.currentThread();
    tracker.open();
    opener = null;
    tracker.getTracked().values().stream()
        .sorted(Comparator.comparingLong(Offer::serviceId))
        .forEach(this::publish);
    context.addBundleListener(uninstallations);
    unlessAnnouncedIn(INSTALL_SECONDS, this::checkInstallation);
    context.addBundleListener(stoppedBundles);
  }

  @Deactivate
  void deactivate() {
    announced.set(true);
    context.removeBundleListener(uninstallations);
    context.removeBundleListener(stoppedBundles);
    ServiceRegistration<Catalog> registered = registration;
    if (registered != null) {
      registered.unregister();
    }
    catalog.close();
    tracker.close();
  }

  private void checkInstallation() {
    if (standardSets.areInstalled()) {
      unlessAnnouncedIn(START_SECONDS, this::logWhatIsMissing);
    } else {
      logWhatIsMissing();
    }
  }

  private void logWhatIsMissing() {
    log.log(
        Level.WARNING,
        "there is no InterpFactory until these bundles are installed and started: "
            + String.join(", ", standardSets.missing()));
  }

  private void unlessAnnouncedIn(long seconds, Runnable action) {
    if (!announced.get()) {
      CompletableFuture.delayedExecutor(seconds, TimeUnit.SECONDS, Runnable::run)
          .execute(
              () -> {
                if (!announced.get()) {
                  action.run();
                }
              });
    }
  }

  private void publish(Offer offer) {
    offer.publish();
    standardSets.add(offer.reference());
    announceIfComplete();
  }

  /** An optional set that never started may have been all that was missing. */
  private void bundleChanged(BundleEvent event) {
    if (event.getType() == BundleEvent.UNINSTALLED) {
      announceIfComplete();
    }
  }

  private void announceIfComplete() {
    if (!announced.get() && standardSets.areComplete() && announced.compareAndSet(false, true)) {
      registration = context.registerService(Catalog.class, catalog, null);
    }
  }

  private final class Offers implements ServiceTrackerCustomizer<Object, Offer> {
    @Override
    public @Nullable Offer addingService(ServiceReference<Object> reference) {
      Object service = context.getService(reference);
      if (service == null) {
        return null;
      }
      if (!(service instanceof StandardExtension)) {
        stoppedBundles.watch(reference.getBundle());
      }
      Offer offer = new Offer(catalog, log, reference, service);
      if (Thread.currentThread() != opener) {
        publish(offer);
      }
      return offer;
    }

    @Override
    public void modifiedService(ServiceReference<Object> reference, Offer offer) {
      offer.publish();
    }

    @Override
    public void removedService(ServiceReference<Object> reference, Offer offer) {
      standardSets.remove(reference);
      offer.withdraw();
      context.ungetService(reference);
    }
  }
}
