package org.piniontcl.commands.java.osgi;

import java.util.ArrayList;
import java.util.Dictionary;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.piniontcl.api.Command;
import org.piniontcl.api.Default;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.java.bridge.Session;

/** The commands that make services of Tcl commands and Java objects. */
final class RegistrationCommands {
  private final Session session;
  private final BundleContext context;
  private final Map<Long, Registered> byId = new LinkedHashMap<>();

  private record Registered(ServiceRegistration<?> registration, List<Class<?>> classes) {}

  RegistrationCommands(Session session, BundleContext context) {
    this.session = session;
    this.context = context;
    session.onUnload(this::unregisterIf);
  }

  @TclCommand("::osgi::register")
  long register(List<Value> interfaces, Value implementation, @Default("") Value properties)
      throws TclException {
    List<Class<?>> types = new ArrayList<>();
    for (Value name : interfaces) {
      types.add(session.findClass(name));
    }
    if (types.isEmpty()) {
      throw new TclException("a service needs an interface", "OSGI", "REGISTER");
    }
    String[] names = types.stream().map(Class::getName).toArray(String[]::new);
    Object service = service(types, implementation);
    Dictionary<String, Object> converted =
        FrameworkUtil.asDictionary(PropertyDicts.toProperties(session, properties));
    types.add(service.getClass());
    ServiceRegistration<?> registration;
    try {
      // No safe point may come between registering and noting what to unregister.
      registration =
          session
              .interp()
              .turns()
              .outside(() -> context.registerService(names, service, converted));
    } catch (IllegalArgumentException refused) {
      throw new TclException(
          "can't register the service: " + refused.getMessage(), "OSGI", "REGISTER");
    }
    Long id = (Long) registration.getReference().getProperty(Constants.SERVICE_ID);
    byId.put(id, new Registered(registration, types));
    session.interp().safePoint();
    return id;
  }

  @TclCommand("::osgi::unregister")
  void unregister(long id) throws TclException {
    Registered registered = byId.remove(id);
    if (registered == null) {
      throw new TclException(
          "this interpreter registered no service " + id, "OSGI", "SERVICE", Long.toString(id));
    }
    withdraw(registered);
    session.interp().safePoint();
  }

  void unregisterAll() {
    unregisterIf(type -> true);
  }

  private void unregisterIf(Predicate<Class<?>> gone) {
    for (Long id : List.copyOf(byId.keySet())) {
      Registered registered = byId.get(id);
      if (registered != null && registered.classes().stream().anyMatch(gone)) {
        byId.remove(id);
        withdraw(registered);
      }
    }
  }

  private void withdraw(Registered registered) {
    // Those who use the service may wait for a call of it to end before they let go.
    session
        .interp()
        .turns()
        .outside(
            () -> {
              OsgiPackage.unlessGone(registered.registration()::unregister);
              return registered;
            });
  }

  private Object service(List<Class<?>> types, Value implementation) throws TclException {
    if (session.handles().isHandle(implementation)) {
      return session.handles().object(implementation);
    } else if (types.equals(List.of(Command.class))) {
      return new SharedCommand(session, session.commandPrefix(implementation));
    } else if (types.size() == 1 && session.isFunctional(types.get(0))) {
      return Objects.requireNonNull(
          session.toJava(Value.list(implementation.asList()), types.get(0)));
    }
    return session.implement(types, implementation);
  }
}
