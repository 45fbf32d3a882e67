package org.piniontcl.spi.binding;

import java.lang.invoke.MethodHandle;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.internal.step.WordArray;

/**
 * Calls one {@link TclCommand} method, for any object and from any thread. A built-in method has a
 * generated {@link Invoker}. Any other starts by reflection, which is quick to set up, and turns to
 * a method handle once the method proves hot. Races only repeat work.
 */
final class Binding {
  private static final int CALLS_BEFORE_HANDLE = 5000;

  private final Class<?> owner;
  private final Declaration declaration;
  private final List<String> path;
  private volatile @Nullable Method method;
  private volatile @Nullable Signature signature;
  private volatile @Nullable MethodHandle handle;
  private @Nullable Invoker invoker;
  private boolean seeksInvoker;
  private int calls;

  /** Without a method, it finds the owner's only one of the declared name when it needs to. */
  Binding(Class<?> owner, Declaration declaration, @Nullable Method method) {
    this.owner = owner;
    this.declaration = declaration;
    this.method = method;
    this.seeksInvoker = method == null;
    this.path = List.of(declaration.name().split(" ", -1));
    if (path.contains("")) {
      throw Signature.unsound(method(), "its name must be words with one space between them");
    }
  }

  Method method() {
    Method known = method;
    if (known == null) {
      known = findMethod();
      method = known;
    }
    return known;
  }

  private Method findMethod() {
    for (Method each : owner.getDeclaredMethods()) {
      if (each.getName().equals(declaration.method())
          && !each.isBridge()
          && !Modifier.isPrivate(each.getModifiers())) {
        // Another thread may verify a copy of its own, and then call this one.
        each.setAccessible(true);
        return each;
      }
    }
    throw new IllegalStateException(owner + " lacks the indexed " + declaration.method());
  }

  List<String> path() {
    return path;
  }

  String help() {
    return declaration.help();
  }

  boolean safe() {
    return declaration.safe();
  }

  boolean pure() {
    return declaration.pure();
  }

  Signature signature() {
    Signature known = signature;
    if (known == null) {
      known = Signature.of(method(), declaration.usage());
      if (pure() && !known.isPlain(method())) {
        throw Signature.unsound(method(), "it is pure, yet takes an Interp or returns a Step");
      }
      method().setAccessible(true);
      signature = known;
    }
    return known;
  }

  /** Takes the target, the interpreter and the words, and gives a step. */
  MethodHandle handle() {
    MethodHandle known = handle;
    if (known == null) {
      try {
        known = CallHandles.of(method(), signature());
      } catch (ReflectiveOperationException unreachable) {
        throw new IllegalStateException(unreachable);
      }
      handle = known;
    }
    return known;
  }

  Step call(Object target, Interp interp, WordArray words) throws TclException {
    Invoker generated = invoker;
    Step step;
    try {
      step = generated == null ? null : generated.call(target, interp, words);
    } catch (Exception thrown) {
      throw rethrown(thrown);
    }
    return step != null ? step : callWithoutInvoker(target, interp, words);
  }

  private Step callWithoutInvoker(Object target, Interp interp, WordArray words)
      throws TclException {
    if (seeksInvoker) {
      seeksInvoker = false;
      invoker =
          (Invoker)
              Objects.requireNonNull(CommandIndex.of(owner))
                  .newInvoker(owner.getName(), declaration.method());
      return call(target, interp, words);
    }
    MethodHandle direct = handle;
    if (direct == null) {
      return callReflectively(target, interp, words);
    }
    try {
      return (Step) direct.invokeExact(target, interp, words);
    } catch (Throwable thrown) {
      throw rethrown(thrown);
    }
  }

  private Step callReflectively(Object target, Interp interp, WordArray words) throws TclException {
    Signature known = signature();
    if (++calls == CALLS_BEFORE_HANDLE) {
      handle();
    }
    try {
      return Results.of(method().invoke(target, known.argumentsOf(interp, words)));
    } catch (InvocationTargetException wrapper) {
      throw rethrown(wrapper.getTargetException());
    } catch (ReflectiveOperationException unreachable) {
      throw new IllegalStateException(unreachable);
    }
  }

  /** Lets a checked exception pass undeclared, so that the script's error names its own class. */
  @SuppressWarnings("unchecked")
  private static <T extends Throwable> TclException rethrown(Throwable thrown) throws T {
    if (thrown instanceof TclException error) {
      return error;
    }
    throw (T) thrown;
  }
}
