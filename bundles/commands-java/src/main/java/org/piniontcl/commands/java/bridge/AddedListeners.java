package org.piniontcl.commands.java.bridge;

import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The callbacks that a script has left with Java objects. They are taken back when the interpreter
 * closes, or those objects would go on calling it, and keep it in memory.
 */
final class AddedListeners {
  private static final Pattern ADDER = Pattern.compile("add(\\w*Listener)");

  private final List<Undo> undos = new ArrayList<>();

  /** It keeps no object alive: a listener that was removed is collected, and then forgotten. */
  private record Undo(Method method, WeakReference<Object> target, WeakReference<Object> argument) {
    boolean isStale() {
      return target.refersTo(null) || argument.refersTo(null);
    }

    void perform() {
      Object receiver = target.get();
      Object listener = argument.get();
      try {
        if (receiver != null && listener != null) {
          method.invoke(
              receiver, method.getParameterCount() == 0 ? new Object[0] : new Object[] {listener});
        }
      } catch (ReflectiveOperationException | RuntimeException alreadyUndone) {
        // The script, or the framework, was first.
      }
    }
  }

  /** To be told of each call of a method, once it has returned. */
  void called(
      Method method, Object receiver, @Nullable Object[] arguments, @Nullable Object result) {
    for (int i = 0; i < arguments.length; i++) {
      Object argument = arguments[i];
      if (argument != null && ScriptProxy.isOne(argument)) {
        given(method, receiver, i, argument, result);
      }
    }
    if (method.getName().equals("open")
        && method.getDeclaringClass().getPackageName().equals("org.osgi.util.tracker")) {
      remember(method.getDeclaringClass(), "close", receiver, receiver);
    }
  }

  private void given(
      Method method, Object receiver, int index, Object callback, @Nullable Object result) {
    Matcher adder = ADDER.matcher(method.getName());
    if (adder.matches()) {
      Class<?> type = method.getParameterTypes()[index];
      remember(method.getDeclaringClass(), "remove" + adder.group(1), receiver, callback, type);
    } else if (result != null
        && method.getReturnType().getName().equals("org.osgi.framework.ServiceRegistration")) {
      remember(method.getReturnType(), "unregister", result, result);
    }
  }

  private void remember(
      Class<?> owner, String name, Object target, Object argument, Class<?>... parameters) {
    try {
      Method undo = owner.getMethod(name, parameters);
      // Only at powers of two, so that adding many stays linear.
      if (Integer.bitCount(undos.size()) == 1) {
        undos.removeIf(Undo::isStale);
      }
      undos.add(new Undo(undo, new WeakReference<>(target), new WeakReference<>(argument)));
    } catch (NoSuchMethodException none) {
      // What is added to such an object stays.
    }
  }

  void forgetIf(Predicate<Class<?>> gone) {
    undos.removeIf(undo -> gone.test(undo.method().getDeclaringClass()));
  }

  void removeAll() {
    List<Undo> all = List.copyOf(undos);
    undos.clear();
    all.forEach(Undo::perform);
  }
}
