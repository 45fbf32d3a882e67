package org.piniontcl.spi.catalog;

import java.util.Iterator;
import java.util.ServiceLoader;
import org.piniontcl.api.Extension;
import org.piniontcl.spi.host.FaultLog;

/** Puts Pinion together from a plain class path. */
public final class ClassPath {
  private ClassPath() {}

  /** A catalog of every extension that {@link ServiceLoader} finds. */
  public static Catalog newCatalog() {
    Iterator<Engine> engines =
        ServiceLoader.load(Engine.class, Engine.class.getClassLoader()).iterator();
    if (!engines.hasNext()) {
      throw new IllegalStateException(
          "pinion-engine is not on the class path; in OSGi, use the InterpFactory service");
    }
    Catalog catalog = engines.next().newCatalog(FaultLog.system());
    for (Extension extension : ServiceLoader.load(Extension.class, extensionLoader())) {
      catalog.add(extension, 0, extension.getClass().getName());
    }
    return catalog;
  }

  /** The thread's loader sees the application's extensions, but need not see Pinion. */
  private static ClassLoader extensionLoader() {
    ClassLoader own = Extension.class.getClassLoader();
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    for (ClassLoader loader = context; loader != null; loader = loader.getParent()) {
      if (loader == own) {
        return context;
      }
    }
    return own;
  }
}
