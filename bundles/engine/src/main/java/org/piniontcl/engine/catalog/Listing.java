package org.piniontcl.engine.catalog;

import org.piniontcl.api.Extension;
import org.piniontcl.api.internal.Catalog;
import org.piniontcl.api.internal.FaultLog;
import org.piniontcl.api.internal.StandardExtension;

/** An extension in the catalog. */
final class Listing implements Catalog.Registration {
  private final ExtensionCatalog catalog;
  private final Extension extension;
  private final String provider;
  private volatile Rank rank;

  Listing(ExtensionCatalog catalog, Extension extension, String provider, Rank rank) {
    this.catalog = catalog;
    this.extension = extension;
    this.provider = provider;
    this.rank = rank;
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
  public void remove() {
    catalog.remove(this);
  }
}
