package org.piniontcl.commands.java.reflect;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The methods that a script may call on a class: the public ones of its public ancestors. */
public final class Members {
  private final Map<Class<?>, Map<String, List<Method>>> known = new HashMap<>();

  public List<Method> methods(Class<?> type, String name) {
    return methods(type).getOrDefault(name, List.of());
  }

  public Map<String, List<Method>> methods(Class<?> type) {
    return known.computeIfAbsent(type, Members::collect);
  }

  public void clear() {
    known.clear();
  }

  private static Map<String, List<Method>> collect(Class<?> type) {
    Map<String, List<Method>> byName = new HashMap<>();
    Deque<Class<?>> pending = new ArrayDeque<>(List.of(type));
    while (!pending.isEmpty()) {
      Class<?> next = pending.remove();
      if (Types.isAccessible(next)) {
        for (Method method : next.getMethods()) {
          if (isCallable(method, type)) {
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

  private static boolean isCallable(Method method, Class<?> through) {
    Class<?> owner = method.getDeclaringClass();
    if (owner.isInterface() && owner != through && Modifier.isStatic(method.getModifiers())) {
      return false;
    }
    // Java code may call what a public class inherits from one that is not, but reflection may not.
    return Types.isAccessible(owner) || method.trySetAccessible();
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
