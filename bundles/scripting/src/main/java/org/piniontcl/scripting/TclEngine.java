package org.piniontcl.scripting;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.lang.ref.Reference;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import javax.script.AbstractScriptEngine;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.EvalFlag;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.parser.Parser;
import org.piniontcl.parser.SyntaxException;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.scope.Procedure;

/** One interpreter, whose global variables follow the bindings of each evaluation. */
final class TclEngine extends AbstractScriptEngine implements Compilable, Invocable, AutoCloseable {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private final ScriptEngineFactory factory;
  private final Interpreters interpreters;

  TclEngine(ScriptEngineFactory factory, Interpreters interpreters) {
    this.factory = factory;
    this.interpreters = interpreters;
  }

  @Override
  public @Nullable Object eval(String script, ScriptContext scope) throws ScriptException {
    Objects.requireNonNull(script, "script");
    return run(scope, Object.class, interp -> interp.eval(script, EvalFlag.GLOBAL));
  }

  @Override
  public @Nullable Object eval(Reader script, ScriptContext scope) throws ScriptException {
    String text = read(script);
    String file = Failures.fileName(scope);
    if (file == null) {
      return eval(text, scope);
    }
    return run(
        scope,
        Object.class,
        interp -> {
          Step source = interp.control().source(Value.of(file), file, text);
          return interp.run(interp.control().inFrame(interp.globalFrame(), source)).orThrow();
        });
  }

  @Override
  public CompiledScript compile(String script) throws ScriptException {
    try {
      for (int at = 0; at < script.length(); ) {
        at = Parser.parseCommand(script, at, script.length(), false).end();
      }
    } catch (SyntaxException fault) {
      throw Failures.of(fault, script, context);
    }
    Value keepsBytecode = Value.of(script);
    return new CompiledScript() {
      @Override
      public @Nullable Object eval(ScriptContext scope) throws ScriptException {
        return run(scope, Object.class, interp -> interp.eval(keepsBytecode, EvalFlag.GLOBAL));
      }

      @Override
      public ScriptEngine getEngine() {
        return TclEngine.this;
      }
    };
  }

  @Override
  public CompiledScript compile(Reader script) throws ScriptException {
    return compile(read(script));
  }

  @Override
  public @Nullable Object invokeFunction(String name, @Nullable Object @Nullable ... arguments)
      throws ScriptException, NoSuchMethodException {
    return invokeOrMiss(List.of(name), arguments);
  }

  @Override
  public @Nullable Object invokeMethod(
      @Nullable Object object, String name, @Nullable Object @Nullable ... arguments)
      throws ScriptException, NoSuchMethodException {
    return invokeOrMiss(List.of(requireObject(object), name), arguments);
  }

  @Override
  public <T> @Nullable T getInterface(Class<T> type) {
    requireInterface(type);
    boolean complete = isComplete(type, name -> hasCommand(name, entry -> !entry.isBuiltIn()));
    return complete ? implement(type, List.of()) : null;
  }

  @Override
  public <T> @Nullable T getInterface(@Nullable Object object, Class<T> type) {
    requireInterface(type);
    Object receiver = requireObject(object);
    boolean complete = isComplete(type, name -> mayHaveMethod(receiver.toString(), name));
    return complete ? implement(type, List.of(receiver)) : null;
  }

  @Override
  public Bindings createBindings() {
    return new SimpleBindings();
  }

  @Override
  public ScriptEngineFactory getFactory() {
    return factory;
  }

  @Override
  public void close() {
    interpreters.close();
  }

  private @Nullable Object run(ScriptContext scope, Type result, Session.Evaluation evaluation)
      throws ScriptException {
    try {
      return interpreters
          .session()
          .run(Objects.requireNonNull(scope, "context"), result, evaluation);
    } finally {
      // Or the factory might take this engine for dropped, and close it in mid-script.
      Reference.reachabilityFence(this);
    }
  }

  private @Nullable Object invoke(
      List<Object> prefix, @Nullable Object @Nullable [] arguments, Type result)
      throws ScriptException {
    List<@Nullable Object> words = new ArrayList<>(prefix);
    if (arguments != null) {
      Collections.addAll(words, arguments);
    }
    return run(
        context,
        result,
        interp ->
            interp.invoke(
                words.stream().map(new Conversions(interp)::toTcl).toList(), EvalFlag.GLOBAL));
  }

  private @Nullable Object invokeOrMiss(
      List<Object> prefix, @Nullable Object @Nullable [] arguments)
      throws ScriptException, NoSuchMethodException {
    try {
      return invoke(prefix, arguments, Object.class);
    } catch (ScriptException failure) {
      if (failure.getCause() instanceof TclException error
          && Failures.isMissing(error, prefix.get(prefix.size() - 1).toString())) {
        throw new NoSuchMethodException(error.getMessage());
      }
      throw failure;
    }
  }

  private <T> T implement(Class<T> type, List<Object> receiver) {
    InvocationHandler handler =
        (proxy, method, arguments) -> {
          if (method.getDeclaringClass() == Object.class) {
            return answerAsObject(proxy, method, arguments);
          } else if (method.isDefault() && !(receiver.isEmpty() && isProcedure(method.getName()))) {
            return InvocationHandler.invokeDefault(proxy, method, arguments);
          }
          List<Object> prefix = new ArrayList<>(receiver);
          prefix.add(method.getName());
          return invoke(prefix, arguments, method.getGenericReturnType());
        };
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }

  private static Object answerAsObject(Object proxy, Method method, Object[] arguments) {
    return switch (method.getName()) {
      case "equals" -> proxy == arguments[0];
      case "hashCode" -> System.identityHashCode(proxy);
      default -> "Tcl implementation of " + proxy.getClass().getInterfaces()[0].getName();
    };
  }

  /** Interfaces such as {@code Comparator} declare methods that every object has. */
  private static boolean needsCode(Method method) {
    return Modifier.isAbstract(method.getModifiers())
        && Arrays.stream(Object.class.getMethods())
            .noneMatch(
                own ->
                    own.getName().equals(method.getName())
                        && Arrays.equals(own.getParameterTypes(), method.getParameterTypes()));
  }

  private static boolean isComplete(Class<?> type, Predicate<String> isImplemented) {
    return Arrays.stream(type.getMethods())
        .allMatch(method -> !needsCode(method) || isImplemented.test(method.getName()));
  }

  private boolean mayHaveMethod(String object, String method) {
    try {
      return interpreters.session().mayHaveMethod(object, method);
    } catch (ScriptException closed) {
      return false;
    }
  }

  private boolean hasCommand(String name) {
    return hasCommand(name, command -> true);
  }

  private boolean hasCommand(String name, Predicate<CommandEntry> test) {
    try {
      return interpreters.session().hasCommand(name, test);
    } catch (ScriptException closed) {
      return false;
    }
  }

  /** A built-in that happens to have a default method's name must not replace it. */
  private boolean isProcedure(String name) {
    return hasCommand(name, entry -> entry.command() instanceof Procedure && !entry.isBuiltIn());
  }

  private Object requireObject(@Nullable Object object) {
    if (!((object instanceof String || object instanceof Value) && hasCommand(object.toString()))) {
      throw new IllegalArgumentException("not the name of a Tcl object or ensemble: " + object);
    }
    return object;
  }

  private static void requireInterface(@Nullable Class<?> type) {
    if (type == null || !type.isInterface()) {
      throw new IllegalArgumentException("not an interface: " + type);
    }
  }

  /** As {@code source} reads a file: without a byte order mark, and with any line ends. */
  private static String read(Reader script) throws ScriptException {
    StringWriter text = new StringWriter();
    try {
      script.transferTo(text);
    } catch (IOException unreadable) {
      throw new ScriptException(unreadable);
    }
    String lines = text.toString().replace("\r\n", "\n").replace('\r', '\n');
    return lines.startsWith(BYTE_ORDER_MARK) ? lines.substring(1) : lines;
  }
}
