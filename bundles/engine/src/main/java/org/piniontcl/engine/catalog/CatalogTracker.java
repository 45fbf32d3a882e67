package org.piniontcl.engine.catalog;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Predicate;
import org.piniontcl.spi.catalog.CommandGrace;
import org.piniontcl.spi.catalog.CommandOffers;
import org.piniontcl.spi.interp.InterpInternals;

/** Keeps one interpreter in step with the catalog, on whichever thread is running it. */
final class CatalogTracker {
  private final ExtensionCatalog catalog;
  private final InterpInternals interp;
  private final OfferedNames slots;
  private final Map<CatalogEntry, Installation> installed = new LinkedHashMap<>();
  private final Queue<Eviction> evictions = new ConcurrentLinkedQueue<>();
  private boolean updating;
  private boolean outOfDate;

  CatalogTracker(ExtensionCatalog catalog, InterpInternals interp) {
    this.catalog = catalog;
    this.interp = interp;
    this.slots = new OfferedNames(interp);
    interp.provide(CommandOffers.class, slots);
  }

  /** From any thread. */
  void postUpdate() {
    interp.post(this::update);
  }

  /** From any thread. */
  void postEviction(Predicate<Class<?>> isLeaving) {
    evictions.add(new Eviction(interp, isLeaving, catalog.log()));
    postUpdate();
  }

  /** From any thread. Children close with their parent. */
  void closeIfTopLevel() {
    if (interp.parent() == null) {
      interp.close();
    }
  }

  /** Installing can run scripts, whose safe points may call this again before it has returned. */
  void update() {
    outOfDate = true;
    if (updating) {
      return;
    }
    updating = true;
    try {
      while (outOfDate && !interp.isClosed()) {
        outOfDate = false;
        matchCatalog();
      }
    } finally {
      updating = false;
    }
  }

  void close() {
    catalog.unfollow(this);
    List<Installation> all = new ArrayList<>(installed.values());
    installed.clear();
    for (int i = all.size() - 1; i >= 0; i--) {
      all.get(i).remove();
    }
    slots.clear();
  }

  /** Arrivals come before departures, so that a name that changes hands never goes missing. */
  private void matchCatalog() {
    List<Eviction> due = new ArrayList<>();
    List<CatalogEntry> listings;
    do {
      while (!evictions.isEmpty()) {
        due.add(evictions.remove());
      }
      listings = catalog.listings();
    } while (!evictions.isEmpty());
    // A bundle that has stopped may be back already, and what it adds now must not be evicted.
    if (!due.isEmpty()) {
      removeDeparted(listings);
      due.forEach(Eviction::run);
    }
    // The others may call standard commands while they install.
    installNew(listings, true);
    installNew(listings, false);
    removeDeparted(listings);
    for (Installation installation : new ArrayList<>(installed.values())) {
      installation.followRank();
    }
  }

  private void removeDeparted(List<CatalogEntry> listings) {
    List<CatalogEntry> departed = new ArrayList<>(installed.keySet());
    departed.removeAll(listings);
    for (CatalogEntry listing : departed) {
      Installation installation = installed.remove(listing);
      CommandGrace grace = interp.service(CommandGrace.class);
      if (installation != null && grace != null) {
        grace.noteDepartures(installation::remove);
      } else if (installation != null) {
        installation.remove();
      }
    }
  }

  private void installNew(List<CatalogEntry> listings, boolean standard) {
    for (CatalogEntry listing : listings) {
      if (listing.isStandard() == standard
          && !installed.containsKey(listing)
          && !interp.isClosed()) {
        Installation installation = new Installation(interp, slots, listing);
        installed.put(listing, installation);
        installation.installListed();
      }
    }
  }
}
