package org.piniontcl.engine.catalog;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.piniontcl.api.Extension;
import org.piniontcl.api.Interp;
import org.piniontcl.spi.catalog.Catalog;
import org.piniontcl.spi.catalog.StandardExtension;
import org.piniontcl.spi.host.FaultLog;
import org.piniontcl.spi.interp.InterpInternals;

/** An extension in the catalog. */
final class CatalogEntry implements Catalog.Registration {
  private static final int MOST_FAULTS_LOGGED = 100;

  private final ExtensionCatalog catalog;
  private final Extension extension;
  private final String provider;
  private final Set<Interp> siblings = new HashSet<>();
  private final Set<String> faults = ConcurrentHashMap.newKeySet();
  private volatile Rank rank;
  private boolean removed;

  CatalogEntry(ExtensionCatalog catalog, Extension extension, String provider, Rank rank) {
    this.catalog = catalog;
    this.extension = extension;
    this.provider = provider;
    this.rank = rank;
  }

  ExtensionCatalog catalog() {
    return catalog;
  }

  Extension extension() {
    return extension;
  }

  String provider() {
    return provider;
  }

  FaultLog log() {
    return catalog.log();
  }

  Rank rank() {
    return rank;
  }

  boolean isStandard() {
    return extension instanceof StandardExtension;
  }

  @Override
  public void setRanking(int ranking) {
    rank = new Rank(ranking, rank.arrival());
    catalog.announce();
  }

  @Override
  public Catalog.Registration replaceWith(Extension successor) {
    CatalogEntry entry = catalog.list(new CatalogEntry(catalog, successor, provider, rank));
    remove();
    return entry;
  }

  /** Every interpreter meets the same fault, and the log needs it once. */
  boolean isNewFault(String description) {
    return faults.size() < MOST_FAULTS_LOGGED && faults.add(description);
  }

  @Override
  public void remove() {
    List<Interp> doomed;
    synchronized (this) {
      removed = true;
      doomed = List.copyOf(siblings);
    }
    catalog.remove(this);
    // One may be waiting for another, so all are told before any is waited for.
    doomed.forEach(Interp::cancel);
    doomed.forEach(Interp::close);
  }

  /** Ties an interpreter that the extension made to the extension's stay in the catalog. */
  void closeOnRemoval(InterpInternals sibling) {
    if (!sibling.turns().exclusively(() -> remember(sibling))) {
      sibling.close();
      throw new IllegalStateException(provider + " has left");
    }
  }

  private synchronized boolean remember(InterpInternals sibling) {
    sibling.onClose(() -> forget(sibling));
    return !removed && siblings.add(sibling);
  }

  private synchronized void forget(Interp sibling) {
    siblings.remove(sibling);
  }
}
