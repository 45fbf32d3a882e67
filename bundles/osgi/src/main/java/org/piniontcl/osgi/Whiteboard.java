package org.piniontcl.osgi;

import java.util.Comparator;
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
      "(|(objectClass=%s)(&(objectClass=%s)(%s=*)))"
          .formatted(Extension.class.getName(), Command.class.getName(), Command.NAME);

  private final BundleContext context;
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
    this.catalog = engine.newCatalog(new OsgiLog(context));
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
      Offer offer = new Offer(catalog, reference, service);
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
