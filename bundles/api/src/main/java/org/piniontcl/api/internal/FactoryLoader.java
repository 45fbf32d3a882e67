package org.piniontcl.api.internal;

import java.util.Iterator;
import java.util.ServiceLoader;
import org.piniontcl.api.InterpFactory;

/** What the engine's jar offers on a plain class path, behind {@link InterpFactory#load}. */
public interface FactoryLoader {
  InterpFactory newFactory();

  static FactoryLoader find() {
    Iterator<FactoryLoader> loaders =
        ServiceLoader.load(FactoryLoader.class, FactoryLoader.class.getClassLoader()).iterator();
    if (!loaders.hasNext()) {
      throw new IllegalStateException(
          "pinion-engine is not on the class path; in OSGi, use the InterpFactory service");
    }
    return loaders.next();
  }
}
