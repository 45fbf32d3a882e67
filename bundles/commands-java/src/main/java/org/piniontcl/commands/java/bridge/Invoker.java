package org.piniontcl.commands.java.bridge;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.ObjectValue;
import org.piniontcl.commands.java.reflect.ScriptClassPath;
import org.piniontcl.commands.java.reflect.Types;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.interp.ThreadAccess;

/** Calls Java's methods and constructors with a script's arguments. */
public final class Invoker {
  private final Session session;

  Invoker(Session session) {
    this.session = session;
  }

  /**
   * Calls a method, which is static if there is no receiver.
   *
   * @param signature a name, or a list of that and the parameters' classes
   */
  public Value callMethod(
      Class<?> type, @Nullable Object receiver, Value signature, List<Value> words, boolean convert)
      throws TclException {
    String name = nameIn(signature);
    List<Method> methods = session.members.methods(type, name);
    if (receiver == null) {
      methods =
          methods.stream().filter(method -> Modifier.isStatic(method.getModifiers())).toList();
    }
    String what =
        (receiver == null ? "static " : "")
            + "method \""
            + name
            + "\" in class "
            + type.getTypeName();
    if (methods.isEmpty()) {
      throw new TclException("no " + what, "TCL", "LOOKUP", "METHOD", name);
    }
    List<Argument> arguments = arguments(words);
    Overloads.Choice<Method> choice = choose(methods, signature, arguments, what);
    @Nullable Object[] converted = convert(choice, arguments);
    Method method = choice.member();
    ScriptClassPath path = session.classes.scriptPath;
    Object result =
        run(
            looksAtCaller(method) && path.isInUse()
                ? path.call(method, converted)
                : session.members.call(method, receiver, converted));
    if (receiver != null) {
      session.listeners.called(method, receiver, converted, result);
    }
    return session.toTcl.convert(result, method.getReturnType(), convert);
  }

  /** Which methods do is not public knowledge, but those that load classes are all of this kind. */
  private static boolean looksAtCaller(Method method) {
    Class<?> owner = method.getDeclaringClass();
    return Modifier.isStatic(method.getModifiers())
        && owner.getName().startsWith("java.")
        && Types.isAccessible(owner);
  }

  public Value construct(Class<?> type, Value signature, List<Value> words) throws TclException {
    if (Modifier.isAbstract(type.getModifiers()) || !Types.isAccessible(type)) {
      String reason = Types.isAccessible(type) ? "is abstract" : "is not public";
      throw new TclException(
          "can't make an object of class " + type.getTypeName() + ": it " + reason,
          "TCL",
          "JAVA",
          "INSTANTIATE");
    }
    List<Argument> arguments = arguments(words);
    List<Constructor<?>> constructors = List.of(type.getConstructors());
    String what = "constructor of class " + type.getTypeName();
    Overloads.Choice<Constructor<?>> choice = choose(constructors, signature, arguments, what);
    @Nullable Object[] converted = convert(choice, arguments);
    return session.handles.of(run(() -> choice.member().newInstance(converted)), type);
  }

  /** Runs foreign code. What it throws becomes a Tcl error. */
  public <T extends @Nullable Object> T run(ThreadAccess.Work<T, Exception> code)
      throws TclException {
    InterpInternals interp = session.interp;
    T result;
    try {
      ScriptClassPath path = session.classes.scriptPath;
      result = interp.turns().outside(path.isInUse() ? () -> path.asContext(code) : code);
    } catch (Exception | LinkageError thrown) {
      Throwable cause =
          thrown instanceof InvocationTargetException && thrown.getCause() != null
              ? thrown.getCause()
              : thrown;
      // A cancel or an exit is the real reason for whatever the code made of its interrupt.
      interp.safePoint();
      if (cause instanceof InterruptedException) {
        Thread.currentThread().interrupt();
        interp.safePoint();
      }
      throw session.errors.toTcl(cause);
    }
    interp.safePoint();
    return result;
  }

  public static String nameIn(Value signature) throws TclException {
    List<Value> words = signature.asList();
    return words.isEmpty() ? "" : words.get(0).toString();
  }

  private List<Argument> arguments(List<Value> words) throws TclException {
    List<Argument> arguments = new ArrayList<>(words.size());
    for (Value word : words) {
      arguments.add(session.handles.argument(word));
    }
    return arguments;
  }

  private <E extends Executable> Overloads.Choice<E> choose(
      List<E> members, Value signature, List<Argument> arguments, String what) throws TclException {
    List<Value> words =
        signature instanceof ObjectValue && session.handles.isHandle(signature)
            ? List.of(signature)
            : signature.asList();
    if (words.size() <= 1) {
      return session.overloads.choose(members, arguments, what);
    }
    List<Class<?>> parameters = new ArrayList<>();
    for (Value parameter : words.subList(1, words.size())) {
      parameters.add(session.classes.find(parameter));
    }
    return session.overloads.exactly(members, parameters, arguments.size(), what);
  }

  private @Nullable Object[] convert(Overloads.Choice<?> choice, List<Argument> arguments)
      throws TclException {
    @Nullable Object[] converted = new Object[choice.member().getParameterCount()];
    for (int i = 0; i < converted.length; i++) {
      converted[i] =
          choice.spread() && i == converted.length - 1
              ? session.toJava.rest(arguments.subList(i, arguments.size()), choice.parameter(i))
              : session.toJava.convert(arguments.get(i), choice.parameter(i));
    }
    return converted;
  }
}
