package org.piniontcl.commands.java.osgi;

import org.osgi.framework.BundleContext;
import org.piniontcl.api.Installer;
import org.piniontcl.commands.java.bridge.Session;
import org.piniontcl.commands.java.reflect.BundleClasses;

/** The contents of the package {@code osgi}. */
public final class OsgiPackage {
  private OsgiPackage() {}

  public static void install(Session session, Installer installer) {
    BundleContext context = BundleClasses.ownContext();
    UsedServices used = new UsedServices(session, context);
    Subscriptions subscriptions = new Subscriptions(session);
    ServiceCommands services = new ServiceCommands(session, context, used, subscriptions);
    RegistrationCommands registrations = new RegistrationCommands(session, context);
    installer.onRemove(used::releaseAll);
    installer.onRemove(services::close);
    installer.onRemove(registrations::unregisterAll);
    installer.onRemove(subscriptions::endAll);
    installer.commands(new BundleCommands(session, context, subscriptions));
    installer.commands(new AdminCommands(session, context, subscriptions));
    installer.commands(new LogCommand());
    installer.commands(services);
    installer.commands(registrations);
  }

  /** For undoing what the framework may have undone already, because a bundle has stopped. */
  static void unlessGone(Runnable undo) {
    try {
      undo.run();
    } catch (IllegalStateException gone) {
      // Nothing is left to undo.
    }
  }
}
