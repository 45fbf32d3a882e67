package org.piniontcl.commands.java.osgi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.AllServiceListener;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.Filter;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceEvent;
import org.osgi.framework.ServiceReference;
import org.piniontcl.api.Default;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.java.bridge.Session;
import org.piniontcl.spi.interp.InterpInternals;

/** The commands that find and track services. */
final class ServiceCommands {
  private final Session session;
  private final InterpInternals interp;
  private final BundleContext context;
  private final UsedServices used;
  private final Subscriptions subscriptions;
  private final Map<String, Tracker> trackers = new LinkedHashMap<>();
  private final AllServiceListener listener;

  private record Tracker(Filter filter, List<Value> command, Set<ServiceReference<?>> tracked) {}

  ServiceCommands(
      Session session, BundleContext context, UsedServices used, Subscriptions subscriptions) {
    this.session = session;
    this.interp = session.interp();
    this.context = context;
    this.used = used;
    this.subscriptions = subscriptions;
    this.listener = event -> interp.post(() -> changed(event));
    context.addServiceListener(listener);
  }

  @TclCommand(value = "::osgi::service", usage = "interface ?filter?")
  Value service(String name, @Default("") String filter) throws TclException {
    Filter wanted = filter(name, filter);
    for (ServiceReference<?> reference : find(wanted)) {
      Value handle = used.handle(reference);
      if (handle != null) {
        return handle;
      }
    }
    throw new TclException("no service matches " + wanted, "OSGI", "SERVICE", name);
  }

  @TclCommand(value = "::osgi::services", usage = "interface ?filter?")
  Value services(String name, @Default("") String filter) throws TclException {
    List<Value> handles = new ArrayList<>();
    for (ServiceReference<?> reference : find(filter(name, filter))) {
      Optional.ofNullable(used.handle(reference)).ifPresent(handles::add);
    }
    return Value.list(handles);
  }

  @TclCommand("::osgi::properties")
  Value properties(Value service) throws TclException {
    return properties(used.reference(service));
  }

  @TclCommand(value = "::osgi::track", usage = "interface ?filter? command")
  String track(String name, @Default("") String filter, Value command) throws TclException {
    Tracker tracker =
        new Tracker(filter(name, filter), session.commandPrefix(command), new HashSet<>());
    String token = subscriptions.newToken();
    trackers.put(token, tracker);
    try {
      for (ServiceReference<?> reference : find(tracker.filter())) {
        add(tracker, reference);
      }
    } catch (TclException failure) {
      trackers.remove(token);
      throw failure;
    }
    return token;
  }

  @TclCommand("::osgi::untrack")
  void untrack(String tracker) throws TclException {
    if (trackers.remove(tracker) == null && !subscriptions.end(tracker)) {
      throw new TclException("unknown tracker \"" + tracker + "\"", "OSGI", "TRACKER", tracker);
    }
  }

  void close() {
    trackers.clear();
    OsgiPackage.unlessGone(() -> context.removeServiceListener(listener));
  }

  private void changed(ServiceEvent event) {
    for (Map.Entry<String, Tracker> entry : new LinkedHashMap<>(trackers).entrySet()) {
      try {
        if (trackers.containsKey(entry.getKey()) && !interp.isClosed()) {
          follow(entry.getValue(), event);
        }
      } catch (TclException failure) {
        subscriptions.report(failure);
      } catch (IllegalStateException stopped) {
        return; // This bundle has stopped, and the trackers are about to go with it.
      }
    }
    if (event.getType() == ServiceEvent.UNREGISTERING) {
      used.release(event.getServiceReference());
    }
  }

  private void follow(Tracker tracker, ServiceEvent event) throws TclException {
    ServiceReference<?> reference = event.getServiceReference();
    if (event.getType() == ServiceEvent.UNREGISTERING || !tracker.filter().match(reference)) {
      if (tracker.tracked().remove(reference)) {
        tell(tracker, "removed", reference, used.existing(reference));
      }
    } else if (!tracker.tracked().contains(reference)) {
      add(tracker, reference);
    } else if (event.getType() == ServiceEvent.MODIFIED) {
      tell(tracker, "modified", reference, used.handle(reference));
    }
  }

  private void add(Tracker tracker, ServiceReference<?> reference) throws TclException {
    Value handle = used.handle(reference);
    if (handle != null && tracker.tracked().add(reference)) {
      tell(tracker, "added", reference, handle);
    }
  }

  private void tell(
      Tracker tracker, String what, ServiceReference<?> reference, @Nullable Value handle)
      throws TclException {
    List<Value> words = new ArrayList<>(tracker.command());
    Collections.addAll(
        words,
        Value.of(what),
        handle != null ? handle : session.toTcl(null),
        properties(reference));
    session.callbacks().invoke(words);
  }

  private Value properties(ServiceReference<?> reference) {
    Map<String, Object> properties = new HashMap<>();
    for (String key : reference.getPropertyKeys()) {
      properties.put(key, reference.getProperty(key));
    }
    return PropertyDicts.toDict(session, properties);
  }

  /** The best first. Scripts call by reflection, so any version of the interface will do. */
  private List<ServiceReference<?>> find(Filter filter) throws TclException {
    try {
      ServiceReference<?>[] found = context.getAllServiceReferences(null, filter.toString());
      return found == null
          ? List.of()
          : Arrays.stream(found).sorted(Comparator.reverseOrder()).toList();
    } catch (InvalidSyntaxException e) {
      throw badFilter(filter.toString(), e);
    }
  }

  private Filter filter(String name, String filter) throws TclException {
    String escaped = session.importedName(name).replaceAll("[\\\\()]", "\\\\$0");
    String byClass = "(" + Constants.OBJECTCLASS + "=" + escaped + ")";
    try {
      return context.createFilter(
          filter.isEmpty() ? byClass : "(&" + byClass + context.createFilter(filter) + ")");
    } catch (InvalidSyntaxException e) {
      throw badFilter(filter.isEmpty() ? byClass : filter, e);
    }
  }

  static TclException badFilter(String filter, InvalidSyntaxException fault) {
    return new TclException(
        "bad filter \"" + filter + "\": " + fault.getMessage(), "OSGI", "FILTER");
  }
}
