package org.piniontcl.engine;

import org.piniontcl.engine.catalog.ExtensionCatalog;
import org.piniontcl.spi.catalog.Catalog;
import org.piniontcl.spi.catalog.Engine;
import org.piniontcl.spi.host.FaultLog;

/** The engine's service. */
public final class PinionEngine implements Engine {
  @Override
  public Catalog newCatalog(FaultLog log) {
    return new ExtensionCatalog(
        (options, installer) -> Interpreter.create(options, installer, log), log);
  }
}
