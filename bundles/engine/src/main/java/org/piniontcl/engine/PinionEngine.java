package org.piniontcl.engine;

import org.piniontcl.api.internal.Catalog;
import org.piniontcl.api.internal.Engine;
import org.piniontcl.api.internal.FaultLog;
import org.piniontcl.engine.catalog.ExtensionCatalog;

/** The engine's service. */
public final class PinionEngine implements Engine {
  @Override
  public Catalog newCatalog(FaultLog log) {
    return new ExtensionCatalog(
        (options, installer) -> Interpreter.create(options, installer, log), log);
  }
}
