package org.piniontcl.gogo;

import java.util.ArrayList;
import java.util.Hashtable;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.regex.Pattern;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceRegistration;
import org.piniontcl.api.EvalFlag;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.gogo.console.Caller;
import org.piniontcl.gogo.console.Invocation;
import org.piniontcl.gogo.console.ShellException;

/** The Gogo commands that one interpreter's scripts have published, for all sessions to call. */
final class Publications {
  private static final Pattern NAME = Pattern.compile("([A-Za-z][\\w-]*:)?[A-Za-z][\\w-]*");

  private final BundleContext context;
  private final ShellInterp interp;
  private final Map<String, ServiceRegistration<Function>> published =
      new ConcurrentSkipListMap<>();

  Publications(BundleContext context, ShellInterp interp) {
    this.context = context;
    this.interp = interp;
  }

  /** The name as Gogo knows it: with a scope, and in lower case. */
  static String scoped(String name) throws TclException {
    if (!NAME.matcher(name).matches()) {
      throw new TclException(
          "bad Gogo command name \"" + name + "\": must be name or scope:name", "GOGO", "NAME");
    }
    return (name.contains(":") ? name : GogoCommand.SCOPE + ":" + name).toLowerCase(Locale.ROOT);
  }

  /**
   * Replaces this interpreter's own command of that name, but nobody else's.
   *
   * @param roles those of which a caller needs one; none for a command that is open to all
   */
  void add(String scoped, List<Value> prefix, List<String> roles) throws TclException {
    String[] parts = scoped.split(":", -1);
    if (published.containsKey(scoped)) {
      remove(scoped);
    } else if (exists(parts[0], parts[1])) {
      throw new TclException(
          "Gogo command \"" + scoped + "\" already exists", "GOGO", "EXISTS", scoped);
    }
    Hashtable<String, Object> properties = new Hashtable<>();
    properties.put(CommandProcessor.COMMAND_SCOPE, parts[0]);
    properties.put(CommandProcessor.COMMAND_FUNCTION, new String[] {parts[1]});
    Function command = new Published(scoped, prefix, roles);
    published.put(scoped, context.registerService(Function.class, command, properties));
  }

  void remove(String scoped) throws TclException {
    ServiceRegistration<Function> registration = published.remove(scoped);
    if (registration == null) {
      throw new TclException(
          "Gogo command \"" + scoped + "\" was not published here", "GOGO", "LOOKUP", scoped);
    }
    unregister(registration);
  }

  List<String> names() {
    return List.copyOf(published.keySet());
  }

  /** Takes a name without its scope. */
  boolean has(String name) {
    String ending = ":" + name.toLowerCase(Locale.ROOT);
    return names().stream().anyMatch(scoped -> scoped.endsWith(ending));
  }

  void close() {
    published.values().forEach(Publications::unregister);
    published.clear();
  }

  private boolean exists(String scope, String function) {
    String filter =
        "(&(%s=%s)(%s=%s))"
            .formatted(
                CommandProcessor.COMMAND_SCOPE, scope, CommandProcessor.COMMAND_FUNCTION, function);
    Invocation running = interp.running();
    try {
      return context.getAllServiceReferences(null, filter) != null
          || (running != null && running.session().get(scope + ":" + function) instanceof Function);
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException("the name was checked", e);
    }
  }

  private static void unregister(ServiceRegistration<Function> registration) {
    try {
      registration.unregister();
    } catch (IllegalStateException e) {
      // The framework has done it, because this bundle is stopping.
    }
  }

  private final class Published extends GogoCommand {
    private final String name;
    private final List<Value> prefix;
    private final List<String> roles;

    Published(String name, List<Value> prefix, List<String> roles) {
      super(name, "[ARG...]", "Calls the Tcl command " + Value.list(prefix));
      this.name = name;
      this.prefix = prefix;
      this.roles = roles;
    }

    /** Plain Gogo has no logins, and whoever has its console can do anything. */
    private boolean admits(Caller caller) {
      boolean hasLogins = caller.subject() != null || context.getProperty("karaf.home") != null;
      return roles.isEmpty() || !hasLogins || caller.hasAnyRole(roles);
    }

    @Override
    @Nullable Object perform(CommandSession session, List<Object> arguments) throws Exception {
      if (!admits(Caller.current())) {
        throw new ShellException(name + " needs the role " + String.join(" or ", roles));
      }
      List<Value> words = new ArrayList<>(prefix);
      words.addAll(Arguments.toWords(arguments, session));
      return interp.perform(session, internals -> internals.invoke(words, EvalFlag.GLOBAL));
    }
  }
}
