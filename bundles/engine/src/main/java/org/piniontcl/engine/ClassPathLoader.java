package org.piniontcl.engine;

import org.piniontcl.api.InterpFactory;
import org.piniontcl.api.internal.FactoryLoader;
import org.piniontcl.spi.catalog.ClassPath;

/** Puts Pinion together for {@code InterpFactory.load}. */
public final class ClassPathLoader implements FactoryLoader {
  @Override
  public InterpFactory newFactory() {
    return ClassPath.newCatalog();
  }
}
