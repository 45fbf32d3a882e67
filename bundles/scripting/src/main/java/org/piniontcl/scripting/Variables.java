package org.piniontcl.scripting;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.Variable;

/** Copies bindings to global variables before an evaluation, and back after it. */
final class Variables {
  private static final String RESERVED = "javax.script.";

  private final InterpInternals interp;
  private final Conversions conversions;

  /** Tcl's own variables, which are no business of the bindings unless the host sets them. */
  private final Set<String> standard;

  /** What each variable and its binding were when they last agreed. */
  private final Map<String, Agreed> agreed = new HashMap<>();

  /** The bindings that could not be made variables. */
  private final Set<String> hidden = new HashSet<>();

  private record Agreed(@Nullable Object object, Value value) {}

  Variables(InterpInternals interp, Conversions conversions) {
    this.interp = interp;
    this.conversions = conversions;
    this.standard = new HashSet<>(interp.globalNamespace().variableNames());
    Collections.addAll(standard, "errorInfo", "errorCode");
  }

  void load(ScriptContext context) throws TclException {
    Map<String, @Nullable Object> visible = visible(context);
    hidden.clear();
    for (String name : List.copyOf(agreed.keySet())) {
      if (!visible.containsKey(name)) {
        agreed.remove(name);
        if (!standard.contains(name) && !variable(name).isConstant()) {
          variable(name).unset(false);
        }
      }
    }
    for (Map.Entry<String, @Nullable Object> binding : visible.entrySet()) {
      Agreed last = agreed.get(binding.getKey());
      Object object = binding.getValue();
      if (last == null || !Conversions.isUnchanged(last.object(), object)) {
        assign(binding.getKey(), object);
      }
    }
  }

  private void assign(String name, @Nullable Object object) {
    try {
      agreed.put(name, new Agreed(object, variable(name).set(conversions.toTcl(object))));
    } catch (TclException noScalar) {
      // Hosts such as Ant bind whatever names they have. An array, a constant or a missing
      // namespace hides such a binding from the script, and leaves it as it is.
      agreed.remove(name);
      hidden.add(name);
    }
  }

  void store(ScriptContext context) {
    Bindings bindings = context.getBindings(ScriptContext.ENGINE_SCOPE);
    Set<String> names = new LinkedHashSet<>(interp.globalNamespace().variableNames());
    names.removeAll(standard);
    names.removeAll(hidden);
    names.remove(""); // No binding can have this name.
    names.addAll(agreed.keySet());
    for (String name : names) {
      Value value = variable(name).peek();
      Agreed last = agreed.get(name);
      if (value == null) {
        if (agreed.remove(name) != null) {
          unlessReadOnly(() -> bindings.remove(name));
        }
      } else if (last == null || last.value() != value) {
        Object object = conversions.toJavaLike(value, last == null ? null : last.object());
        agreed.put(name, new Agreed(object, value));
        unlessReadOnly(() -> bindings.put(name, object));
      }
    }
  }

  private static void unlessReadOnly(Runnable change) {
    try {
      change.run();
    } catch (UnsupportedOperationException readOnly) {
      // The host wants no variables back, and the next evaluation starts from its bindings again.
    }
  }

  private Variable variable(String name) {
    return interp.globalNamespace().variable(name);
  }

  /** The bindings of all scopes, of which the lowest wins. */
  private static Map<String, @Nullable Object> visible(ScriptContext context) {
    Map<String, @Nullable Object> all = new LinkedHashMap<>();
    for (int scope : context.getScopes().stream().sorted(Comparator.reverseOrder()).toList()) {
      Optional.ofNullable(context.getBindings(scope)).ifPresent(all::putAll);
    }
    if (all.get(ScriptEngine.ARGV) instanceof Object[] arguments) {
      all.putIfAbsent("argv", Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
      all.putIfAbsent("argc", arguments.length);
      all.putIfAbsent("argv0", Objects.requireNonNullElse(all.get(ScriptEngine.FILENAME), ""));
    }
    all.keySet().removeIf(name -> name.startsWith(RESERVED));
    return all;
  }
}
