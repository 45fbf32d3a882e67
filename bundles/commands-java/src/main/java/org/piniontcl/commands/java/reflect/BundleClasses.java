package org.piniontcl.commands.java.reflect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.BundleReference;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.framework.Version;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;

/** Finds the classes that bundles export, and tells when a bundle's classes are to be let go. */
public final class BundleClasses {
  private static final int ENDINGS =
      BundleEvent.STOPPED | BundleEvent.UNRESOLVED | BundleEvent.UPDATED | BundleEvent.UNINSTALLED;

  private final BundleContext context = ownContext();
  private final SynchronousBundleListener listener;

  /** The action runs on the framework's thread, with a test for the classes that are going. */
  public BundleClasses(Consumer<Predicate<Class<?>>> onUnload) {
    listener =
        event -> {
          if ((event.getType() & ENDINGS) != 0) {
            long id = event.getBundle().getBundleId();
            onUnload.accept(
                type ->
                    type.getClassLoader() instanceof BundleReference owner
                        && owner.getBundle().getBundleId() == id);
          }
        };
    context.addBundleListener(listener);
  }

  public static BundleContext ownContext() {
    return FrameworkUtil.getBundle(BundleClasses.class).getBundleContext();
  }

  /** The class from the highest version of its package that a resolved bundle exports to all. */
  public @Nullable Class<?> load(String name) {
    String wanted = name.substring(0, Math.max(0, name.lastIndexOf('.')));
    List<BundleCapability> exports = new ArrayList<>();
    for (Bundle bundle : context.getBundles()) {
      BundleWiring wiring = bundle.adapt(BundleWiring.class);
      List<BundleCapability> all =
          wiring == null ? null : wiring.getCapabilities(BundleRevision.PACKAGE_NAMESPACE);
      for (BundleCapability export : all == null ? List.<BundleCapability>of() : all) {
        if (wanted.equals(export.getAttributes().get(BundleRevision.PACKAGE_NAMESPACE))
            && !export.getDirectives().containsKey(Constants.MANDATORY_DIRECTIVE)) {
          exports.add(export);
        }
      }
    }
    exports.sort(Comparator.comparing(BundleClasses::version).reversed());
    for (BundleCapability export : exports) {
      try {
        return export.getRevision().getBundle().loadClass(name);
      } catch (ClassNotFoundException | IllegalStateException absent) {
        // Another version of the package may have it.
      }
    }
    return null;
  }

  public void close() {
    try {
      context.removeBundleListener(listener);
    } catch (IllegalStateException stopped) {
      // The framework removed the listener when this bundle stopped.
    }
  }

  private static Version version(BundleCapability export) {
    return export.getAttributes().get(Constants.VERSION_ATTRIBUTE) instanceof Version version
        ? version
        : Version.emptyVersion;
  }
}
