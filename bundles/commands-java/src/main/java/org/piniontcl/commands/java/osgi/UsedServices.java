package org.piniontcl.commands.java.osgi;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.java.bridge.Session;

/** The services that an interpreter has handles for. Each is in use until its handle is freed. */
final class UsedServices {
  private final Session session;
  private final BundleContext context;
  private final Map<ServiceReference<?>, Use> uses = new LinkedHashMap<>();

  private record Use(Object service, Value handle) {}

  UsedServices(Session session, BundleContext context) {
    this.session = session;
    this.context = context;
  }

  /** The service's handle, or null if the service is gone or cannot be made. */
  @Nullable Value handle(ServiceReference<?> reference) throws TclException {
    if (!uses.containsKey(reference)) {
      // No safe point may come between getting the service and noting that it is in use.
      Object service =
          session
              .interp()
              .turns()
              .outside(() -> Optional.ofNullable(context.getService(reference)))
              .orElse(null);
      if (service == null) {
        return null;
      }
      Value handle = session.handles().of(service, declaredType(reference, service));
      if (uses.putIfAbsent(reference, new Use(service, handle)) == null) {
        session.handles().keep(handle, () -> unget(reference));
      } else {
        context.ungetService(reference);
      }
    }
    return existing(reference);
  }

  @Nullable Value existing(ServiceReference<?> reference) {
    Use use = uses.get(reference);
    return use == null ? null : use.handle();
  }

  ServiceReference<?> reference(Value handle) throws TclException {
    Object service = session.handles().object(handle);
    for (Map.Entry<ServiceReference<?>, Use> use : uses.entrySet()) {
      if (use.getValue().service() == service) {
        return use.getKey();
      }
    }
    throw new TclException("\"" + handle + "\" is not a service", "OSGI", "SERVICE");
  }

  /** The handle stays if its object is also another service that is in use. */
  void release(ServiceReference<?> reference) {
    Use ended = uses.get(reference);
    unget(reference);
    if (ended != null
        && uses.values().stream().noneMatch(use -> use.service() == ended.service())) {
      session.handles().release(ended.handle());
    }
  }

  void releaseAll() {
    List.copyOf(uses.keySet()).forEach(this::release);
  }

  private void unget(ServiceReference<?> reference) {
    if (uses.remove(reference) != null) {
      OsgiPackage.unlessGone(() -> context.ungetService(reference));
    }
  }

  private static Class<?> declaredType(ServiceReference<?> reference, Object service) {
    try {
      return Class.forName(
          ((String[]) reference.getProperty(Constants.OBJECTCLASS))[0],
          false,
          service.getClass().getClassLoader());
    } catch (ClassNotFoundException unseen) {
      return Object.class;
    }
  }
}
