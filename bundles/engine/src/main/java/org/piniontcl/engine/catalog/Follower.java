package org.piniontcl.engine.catalog;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.piniontcl.api.internal.CommandOffers;
import org.piniontcl.api.internal.Core;

/** Keeps one interpreter in step with the catalog, on whichever thread is running it. */
final class Follower {
  private final ExtensionCatalog catalog;
  private final Core core;
  private final Slots slots;
  private final Map<Listing, Installation> installed = new LinkedHashMap<>();
  private boolean updating;
  private boolean outOfDate;

  Follower(ExtensionCatalog catalog, Core core) {
    this.catalog = catalog;
    this.core = core;
    this.slots = new Slots(core);
    core.provide(CommandOffers.class, slots);
  }

  /** From any thread. */
  void postUpdate() {
    core.post(this::update);
  }

  /** From any thread. Children close with their parent. */
  void closeIfTopLevel() {
    if (core.parent() == null) {
      core.close();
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
      while (outOfDate && !core.isClosed()) {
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
    List<Listing> listings = catalog.listings();
    // The others may call standard commands while they install.
    installNew(listings, true);
    installNew(listings, false);
    List<Listing> departed = new ArrayList<>(installed.keySet());
    departed.removeAll(listings);
    for (Listing listing : departed) {
      Installation installation = installed.remove(listing);
      if (installation != null) {
        installation.remove();
      }
    }
    for (Installation installation : new ArrayList<>(installed.values())) {
      installation.followRank();
    }
  }

  private void installNew(List<Listing> listings, boolean standard) {
    for (Listing listing : listings) {
      if (listing.isStandard() == standard && !installed.containsKey(listing) && !core.isClosed()) {
        Installation installation = new Installation(core, slots, listing);
        installed.put(listing, installation);
        installation.installListed();
      }
    }
  }
}
