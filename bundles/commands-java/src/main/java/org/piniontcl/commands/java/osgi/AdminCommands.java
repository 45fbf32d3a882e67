package org.piniontcl.commands.java.osgi;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.piniontcl.api.Default;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.java.bridge.Session;

/**
 * The commands that use Config Admin and Event Admin. The classes that need those packages are
 * loaded only once the service is there.
 */
final class AdminCommands {
  private static final String CONFIG_ADMIN = "org.osgi.service.cm.ConfigurationAdmin";
  private static final String EVENT_ADMIN = "org.osgi.service.event.EventAdmin";

  private final Session session;
  private final BundleContext context;
  private final Subscriptions subscriptions;

  private interface Use<T> {
    T of(Object service) throws Exception;
  }

  AdminCommands(Session session, BundleContext context, Subscriptions subscriptions) {
    this.session = session;
    this.context = context;
    this.subscriptions = subscriptions;
  }

  @TclCommand("::osgi::config")
  Value config(String pid) throws TclException {
    return PropertyDicts.toDict(
        session, using(CONFIG_ADMIN, admin -> Configurations.read(admin, pid)));
  }

  /** The first call is made here, so that the script goes on with its configuration in force. */
  @TclCommand("::osgi::follow")
  String follow(String pid, Value command) throws TclException {
    find(CONFIG_ADMIN);
    String token =
        subscriptions.add(
            command,
            subscriber ->
                Configurations.listen(
                    context, pid, () -> subscriber.tell(() -> List.of(config(pid)))));
    try {
      List<Value> words = new ArrayList<>(session.commandPrefix(command));
      words.add(config(pid));
      session.callbacks().invoke(words);
      return token;
    } catch (TclException failure) {
      subscriptions.end(token);
      throw failure;
    }
  }

  @TclCommand(value = "::osgi::subscribe", usage = "topic ?filter? command")
  String subscribe(String topic, @Default("") String filter, Value command) throws TclException {
    find(EVENT_ADMIN);
    Topics.check(topic, true);
    try {
      if (!filter.isEmpty()) {
        context.createFilter(filter);
      }
    } catch (InvalidSyntaxException e) {
      throw ServiceCommands.badFilter(filter, e);
    }
    return subscriptions.add(
        command,
        subscriber ->
            Topics.listen(
                context,
                topic,
                filter,
                (name, properties) ->
                    subscriber.tell(
                        () -> List.of(Value.of(name), PropertyDicts.toDict(session, properties)))));
  }

  @TclCommand("::osgi::post")
  void post(String topic, @Default("") Value properties) throws TclException {
    find(EVENT_ADMIN);
    Topics.check(topic, false);
    Map<String, Object> converted = PropertyDicts.toProperties(session, properties);
    using(
        EVENT_ADMIN,
        admin -> {
          Topics.post(admin, topic, converted);
          return admin;
        });
  }

  private <T> T using(String name, Use<T> use) throws TclException {
    ServiceReference<?> reference = find(name);
    Object service = context.getService(reference);
    if (service == null) {
      throw absent(name);
    }
    try {
      return session.call(() -> use.of(service));
    } finally {
      OsgiPackage.unlessGone(() -> context.ungetService(reference));
    }
  }

  private ServiceReference<?> find(String name) throws TclException {
    ServiceReference<?> reference = context.getServiceReference(name);
    try {
      if (reference != null) {
        Class.forName(name, false, AdminCommands.class.getClassLoader());
        return reference;
      }
    } catch (ClassNotFoundException tooOld) {
      // A version whose package this bundle cannot import is as good as none.
    }
    throw absent(name);
  }

  private static TclException absent(String name) {
    return new TclException("there is no service " + name, "OSGI", "SERVICE", name);
  }
}
