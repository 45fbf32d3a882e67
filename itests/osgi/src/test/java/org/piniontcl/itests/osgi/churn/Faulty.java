package org.piniontcl.itests.osgi.churn;

import java.util.Map;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.piniontcl.api.Command;
import org.piniontcl.api.Value;

/** A bundle whose commands all go wrong. */
public final class Faulty implements BundleActivator {
  @Override
  public void start(BundleContext context) {
    offer(context, "throws", (interp, words) -> Value.of(Integer.parseInt("x")));
    offer(context, "null", (interp, words) -> null);
    offer(context, "unlinked", (interp, words) -> Value.of(new LeftOut().toString()));
  }

  @Override
  public void stop(BundleContext context) {
    // The framework unregisters the services.
  }

  private static void offer(BundleContext context, String name, Command command) {
    context.registerService(
        Command.class, command, FrameworkUtil.asDictionary(Map.of(Command.NAME, name)));
  }

  /** Not put in the bundle. */
  static final class LeftOut {}
}
