package org.piniontcl.osgi;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.SynchronousBundleListener;
import org.piniontcl.spi.catalog.Catalog;

/**
 * Lets go of a bundle that leaves. The commands that it created at run time are deleted when it
 * stops. This listens synchronously, so that it cannot take those that the bundle creates after
 * starting again.
 */
final class StoppedBundles implements SynchronousBundleListener {
  private final Catalog catalog;
  private final Set<Long> watched = ConcurrentHashMap.newKeySet();

  StoppedBundles(Catalog catalog) {
    this.catalog = catalog;
  }

  /** Takes the bundle of a service, which is null if the service has gone already. */
  void watch(@Nullable Bundle bundle) {
    if (bundle != null) {
      watched.add(bundle.getBundleId());
    }
  }

  @Override
  public void bundleChanged(BundleEvent event) {
    Bundle bundle = event.getBundle();
    if (event.getType() == BundleEvent.STOPPED && watched.remove(bundle.getBundleId())) {
      catalog.evict(type -> bundle.equals(FrameworkUtil.getBundle(type)));
    } else if (event.getType() == BundleEvent.UNRESOLVED) {
      RecordCaches.clear();
    }
  }
}
