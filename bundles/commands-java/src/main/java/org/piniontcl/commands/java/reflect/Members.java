package org.piniontcl.commands.java.reflect;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.piniontcl.spi.interp.ThreadAccess;

/** The methods that a script may call on a class: the public ones of its public ancestors. */
public final class Members {
  private final Map<Class<?>, Map<String, List<Method>>> known = new HashMap<>();

  /** By identity: each heir's list has its own copy of a method, and needs its own handle. */
  private final Map<Method, MethodHandle> inherited = new IdentityHashMap<>();

  public List<Method> methods(Class<?> type, String name) {
    return methods(type).getOrDefault(name, List.of());
  }

  public Map<String, List<Method>> methods(Class<?> type) {
    return known.computeIfAbsent(type, this::collect);
  }

  /** As {@link Method#invoke}, for one of the methods that were listed. */
  public ThreadAccess.Work<@Nullable Object, Exception> call(
      Method method, @Nullable Object receiver, @Nullable Object... arguments) {
    MethodHandle handle = inherited.get(method);
    if (handle == null) {
      return () -> method.invoke(receiver, arguments);
    }
    return () -> {
      try {
        return (Modifier.isStatic(method.getModifiers()) ? handle : handle.bindTo(receiver))
            .invokeWithArguments(arguments);
      } catch (Throwable thrown) {
        throw new InvocationTargetException(thrown);
      }
    };
  }

  public void clear() {
    known.clear();
    inherited.clear();
  }

  private Map<String, List<Method>> collect(Class<?> type) {
    Map<String, List<Method>> byName = new HashMap<>();
    Deque<Class<?>> pending = new ArrayDeque<>(List.of(type));
    while (!pending.isEmpty()) {
      Class<?> next = pending.remove();
      if (Types.isAccessible(next)) {
        for (Method method : next.getMethods()) {
          if (isCallable(method, type, next)) {
            add(byName.computeIfAbsent(method.getName(), name -> new ArrayList<>()), method);
          }
        }
      } else {
        Optional.ofNullable(next.getSuperclass()).ifPresent(pending::add);
        pending.addAll(List.of(next.getInterfaces()));
      }
    }
    return byName;
  }

  private boolean isCallable(Method method, Class<?> through, Class<?> heir) {
    Class<?> owner = method.getDeclaringClass();
    if (owner.isInterface() && owner != through && Modifier.isStatic(method.getModifiers())) {
      return false;
    }
    // Java code may call what a public class inherits from one that is not, but reflection may not.
    return Types.isAccessible(owner) || method.trySetAccessible() || link(method, heir);
  }

  /** A handle can be found as Java code finds the method: in the public class that inherits it. */
  private boolean link(Method method, Class<?> heir) {
    MethodHandles.Lookup lookup = MethodHandles.publicLookup();
    MethodType type = MethodType.methodType(method.getReturnType(), method.getParameterTypes());
    try {
      MethodHandle handle =
          Modifier.isStatic(method.getModifiers())
              ? lookup.findStatic(heir, method.getName(), type)
              : lookup.findVirtual(heir, method.getName(), type);
      inherited.put(method, handle.asFixedArity());
      return true;
    } catch (ReflectiveOperationException unreachable) {
      return false;
    }
  }

  private static void add(List<Method> overloads, Method method) {
    for (int i = 0; i < overloads.size(); i++) {
      if (Arrays.equals(overloads.get(i).getParameterTypes(), method.getParameterTypes())) {
        if (overloads.get(i).isBridge() && !method.isBridge()) {
          overloads.set(i, method);
        }
        return;
      }
    }
    overloads.add(method);
  }
}
