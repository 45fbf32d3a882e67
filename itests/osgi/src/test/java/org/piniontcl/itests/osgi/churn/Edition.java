package org.piniontcl.itests.osgi.churn;

import java.util.Map;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.piniontcl.api.Command;
import org.piniontcl.api.Extension;
import org.piniontcl.api.Installer;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.Value;

/** A bundle with a command of each kind, both of which give the number in its manifest. */
public final class Edition implements BundleActivator, Extension {
  private long number;

  @Override
  public void start(BundleContext context) {
    number = Long.parseLong(context.getBundle().getHeaders().get("Edition"));
    context.registerService(Extension.class, this, null);
    context.registerService(
        Command.class,
        (interp, words) -> Value.of(number),
        FrameworkUtil.asDictionary(Map.of(Command.NAME, "plain")));
  }

  @Override
  public void stop(BundleContext context) {
    // The framework unregisters the services.
  }

  @Override
  public void install(Installer installer) {
    installer.commands(this);
  }

  @TclCommand("typed")
  public long typed() {
    return number;
  }
}
