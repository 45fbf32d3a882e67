package org.piniontcl.api.internal;

/** The engine bundle's one service. */
public interface Engine {
  Catalog newCatalog(FaultLog log);
}
