package org.piniontcl.engine.catalog;

import org.piniontcl.api.Extension;
import org.piniontcl.spi.catalog.Catalog;
import org.piniontcl.spi.catalog.StandardExtension;
import org.piniontcl.spi.host.FaultLog;

/** An extension in the catalog. */
final class CatalogEntry implements Catalog.Registration {
  private final ExtensionCatalog catalog;
  private final Extension extension;
  private final String provider;
  private volatile Rank rank;

  CatalogEntry(ExtensionCatalog catalog, Extension extension, String provider, Rank rank) {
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
