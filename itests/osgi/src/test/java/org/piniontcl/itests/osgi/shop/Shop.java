package org.piniontcl.itests.osgi.shop;

import java.util.Map;
import java.util.function.Function;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** The activator, service and exported class of a bundle that scripts use. */
public final class Shop implements BundleActivator, Function<String, String> {
  /** An interface with more than one method, for scripts to implement. */
  public interface Till {
    int total();

    void add(int price);
  }

  public static void refuse() {
    throw new Closed();
  }

  /** An exception of this bundle's. */
  public static final class Closed extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  @Override
  public String apply(String item) {
    return "sold " + item;
  }

  @Override
  public void start(BundleContext context) {
    context.registerService(
        Function.class.getName(),
        this,
        FrameworkUtil.asDictionary(Map.of("shop", "[error evaluated]")));
  }

  @Override
  public void stop(BundleContext context) {
    // The framework unregisters the service.
  }
}
