package org.piniontcl.spi.catalog;

import org.piniontcl.spi.host.FaultLog;

/** The engine bundle's one service. */
public interface Engine {
  Catalog newCatalog(FaultLog log);
}
