package org.piniontcl.commands.java.bridge;

import java.lang.System.Logger.Level;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.EventListener;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.java.reflect.Types;
import org.piniontcl.spi.service.ScriptHost;

/** A Java object whose methods are a Tcl command. */
final class ScriptProxy implements InvocationHandler {
  private final Session session;
  private final List<Value> prefix;

  /** The functional interface; without one, the command gets the method's name first. */
  private final @Nullable Type function;

  private record Reply(@Nullable Object value, @Nullable Throwable thrown) {}

  private ScriptProxy(Session session, Value prefix, @Nullable Type function) throws TclException {
    this.session = session;
    this.prefix = session.commandPrefix(prefix);
    this.function = function;
    session.callbacks.findEventLoop();
  }

  static Object function(Session session, Type type, Value prefix) throws TclException {
    return create(List.of(Types.raw(type)), new ScriptProxy(session, prefix, type));
  }

  static Object object(Session session, List<Class<?>> interfaces, Value prefix)
      throws TclException {
    return create(interfaces, new ScriptProxy(session, prefix, null));
  }

  static boolean isOne(Object object) {
    return object instanceof Proxy && Proxy.getInvocationHandler(object) instanceof ScriptProxy;
  }

  /** The class goes in the loader of an interface that sees all the others. */
  private static Object create(List<Class<?>> interfaces, ScriptProxy handler) throws TclException {
    String fault = "no interface is named";
    for (Class<?> type : interfaces) {
      try {
        return Proxy.newProxyInstance(
            type.getClassLoader(), interfaces.toArray(new Class<?>[0]), handler);
      } catch (IllegalArgumentException refused) {
        fault = String.valueOf(refused.getMessage());
      }
    }
    throw new TclException("can't implement that: " + fault, "TCL", "JAVA", "IMPLEMENT");
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] given)
      throws Throwable {
    @Nullable Object[] arguments = given == null ? new Object[0] : given;
    if (method.getDeclaringClass() == Object.class) {
      return switch (method.getName()) {
        case "equals" -> proxy == arguments[0];
        case "hashCode" -> System.identityHashCode(proxy);
        default -> "Tcl command " + Value.list(prefix);
      };
    } else if (method.isDefault()) {
      return InvocationHandler.invokeDefault(proxy, method, arguments);
    }
    Reply reply;
    try {
      reply = session.callbacks.call(() -> answer(method, arguments));
    } catch (TclException neverRan) {
      if (isNotification(method) && session.interp.isClosed()) {
        return null;
      }
      throw new CallbackException(neverRan);
    }
    if (reply.thrown() != null) {
      throw reply.thrown();
    }
    return reply.value();
  }

  private Reply answer(Method method, @Nullable Object[] arguments) {
    List<Value> words = new ArrayList<>(prefix);
    if (function == null) {
      words.add(Value.of(method.getName()));
    }
    Class<?>[] declared = method.getParameterTypes();
    for (int i = 0; i < arguments.length; i++) {
      words.add(session.toTcl.convert(arguments[i], declared[i]));
    }
    try {
      Value result = session.callbacks.invoke(words);
      Type wanted =
          function == null ? method.getGenericReturnType() : Types.returnType(method, function);
      boolean ignored = wanted == void.class || wanted == Void.class;
      return new Reply(ignored ? null : session.toJava(result, wanted), null);
    } catch (TclException error) {
      // A thread's task that calls exit has done its work, and must not die with a report.
      boolean done = error.exitStatus().isPresent() && method.getDeclaringClass() == Runnable.class;
      done |= logIfUnattended(method, error) && isNotification(method);
      return new Reply(null, done ? null : session.errors.toJava(error, method));
    }
  }

  /** Tells whether it logged: no script is under way to get the error, and no result is wanted. */
  private boolean logIfUnattended(Method method, TclException error) {
    ScriptHost host = ScriptHost.of(session.interp);
    if (host == null
        || method.getReturnType() != void.class
        || error.exitStatus().isPresent()
        || session.interp.introspection().evaluationDepth() > 0) {
      return false;
    }
    host.log(Level.ERROR, "a callback failed: " + error.errorInfo());
    return true;
  }

  /** The source of an event can do nothing with a listener's exception but log its Java stack. */
  private static boolean isNotification(Method method) {
    return method.getReturnType() == void.class
        && EventListener.class.isAssignableFrom(method.getDeclaringClass());
  }
}
