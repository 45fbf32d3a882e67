package org.piniontcl.scripting;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.PhantomReference;
import java.lang.ref.ReferenceQueue;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.piniontcl.api.InterpFactory;
import org.piniontcl.api.internal.value.ListValue;

/** Makes the engines named {@code tcl}: on a class path, and as a service in OSGi. */
@Component(
    service = ScriptEngineFactory.class,
    property = {"javax.script.name=tcl", "javax.script.language=Tcl"})
public final class TclEngineFactory implements ScriptEngineFactory {
  private static final String TCL_VERSION = "9.0";
  private static final List<String> NAMES = List.of("tcl", "Tcl", "pinion", "Pinion");

  private final ReferenceQueue<TclEngine> dropped = new ReferenceQueue<>();
  private final Set<Lease> leases = ConcurrentHashMap.newKeySet();
  private @Nullable InterpFactory interps;
  private boolean stopped;

  /** Outlives an engine, to close its interpreter: the JSR gives a host no way to. */
  private final class Lease extends PhantomReference<TclEngine> {
    private final Interpreters interpreters;

    Lease(TclEngine engine, Interpreters interpreters) {
      super(engine, dropped);
      this.interpreters = interpreters;
    }

    void end() {
      leases.remove(this);
      interpreters.close();
    }
  }

  /** For a class path. Every {@code ScriptEngineManager} calls it, so it loads nothing yet. */
  public TclEngineFactory() {}

  @Activate
  public TclEngineFactory(@Reference InterpFactory interps) {
    this.interps = interps;
  }

  @Deactivate
  void deactivate() {
    synchronized (this) {
      stopped = true;
    }
    leases.forEach(Lease::end);
  }

  @Override
  public ScriptEngine getScriptEngine() {
    for (Object lease; (lease = dropped.poll()) != null; ) {
      ((Lease) lease).end();
    }
    synchronized (this) {
      if (stopped) {
        throw new IllegalStateException("Pinion has stopped");
      }
      if (interps == null) {
        interps = InterpFactory.load();
      }
      Interpreters interpreters = new Interpreters(interps);
      TclEngine engine = new TclEngine(this, interpreters);
      leases.add(new Lease(engine, interpreters));
      return engine;
    }
  }

  @Override
  public String getEngineName() {
    return "Pinion";
  }

  @Override
  public String getEngineVersion() {
    try (InputStream in = TclEngineFactory.class.getResourceAsStream("version.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException unreadable) {
      return "unknown";
    }
  }

  @Override
  public List<String> getExtensions() {
    return List.of("tcl", "tm");
  }

  @Override
  public List<String> getMimeTypes() {
    return List.of("application/x-tcl", "text/x-tcl", "text/tcl");
  }

  @Override
  public List<String> getNames() {
    return NAMES;
  }

  @Override
  public String getLanguageName() {
    return "Tcl";
  }

  @Override
  public String getLanguageVersion() {
    return TCL_VERSION;
  }

  @Override
  public @Nullable Object getParameter(String key) {
    return switch (key) {
      case ScriptEngine.ENGINE -> getEngineName();
      case ScriptEngine.ENGINE_VERSION -> getEngineVersion();
      case ScriptEngine.LANGUAGE -> getLanguageName();
      case ScriptEngine.LANGUAGE_VERSION -> getLanguageVersion();
      case ScriptEngine.NAME -> NAMES.get(0);
      case "THREADING" -> "MULTITHREADED";
      default -> null;
    };
  }

  /** The object and the arguments are the names of variables. */
  @Override
  public String getMethodCallSyntax(String object, String method, String... arguments) {
    return Stream.concat(
            Stream.of(variable(object), words(method)),
            Stream.of(arguments).map(TclEngineFactory::variable))
        .collect(Collectors.joining(" "));
  }

  @Override
  public String getOutputStatement(String text) {
    return words("puts", "stdout", text);
  }

  @Override
  public String getProgram(String... statements) {
    return Stream.of(statements).map(statement -> statement + "\n").collect(Collectors.joining());
  }

  private static String variable(String name) {
    return name.matches("\\w+") ? "$" + name : "[" + words("set", name) + "]";
  }

  private static String words(String... words) {
    return ListValue.ofStrings(List.of(words)).toString();
  }
}
