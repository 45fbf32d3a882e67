package org.piniontcl.commands.java.bridge;

import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.ObjectValue;
import org.piniontcl.commands.java.reflect.BundleClasses;
import org.piniontcl.commands.java.reflect.Members;
import org.piniontcl.commands.java.reflect.Types;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.interp.ThreadAccess;
import org.piniontcl.spi.scope.CommandEntry;

/** All that one interpreter knows of Java. */
public final class Session {
  public final InterpInternals interp;
  public final Members members = new Members();
  public final Handles handles;
  public final ClassFinder classes;
  public final ToTcl toTcl;
  public final ToJava toJava;
  final Overloads overloads;
  public final JavaErrors errors;
  public final Invoker invoker;
  final Callbacks callbacks;
  final AddedListeners listeners = new AddedListeners();

  private final @Nullable BundleClasses bundles;
  private final List<Consumer<Predicate<Class<?>>>> unloadListeners = new ArrayList<>();

  public Session(InterpInternals interp) {
    this.interp = interp;
    this.bundles = isInOsgi() ? new BundleClasses(gone -> interp.post(() -> unload(gone))) : null;
    this.handles = new Handles(interp, new ObjectCommand(this));
    this.classes = new ClassFinder(interp, handles, bundles);
    this.toTcl = new ToTcl(handles);
    this.toJava = new ToJava(this);
    this.overloads = new Overloads(new ConversionCost(handles));
    this.errors = new JavaErrors(handles);
    this.invoker = new Invoker(this);
    this.callbacks = new Callbacks(interp);
  }

  /** Asks without naming an OSGi type, as those are absent from a plain class path. */
  public static boolean isInOsgi() {
    ClassLoader loader = Session.class.getClassLoader();
    try {
      return Class.forName("org.osgi.framework.BundleReference", false, loader).isInstance(loader);
    } catch (ClassNotFoundException absent) {
      return false;
    }
  }

  public InterpInternals interp() {
    return interp;
  }

  public Handles handles() {
    return handles;
  }

  public Callbacks callbacks() {
    return callbacks;
  }

  public Class<?> findClass(Value name) throws TclException {
    return classes.find(name);
  }

  /**
   * The full name of a class that was imported or is in {@code java.lang}, else the name itself.
   */
  public String importedName(String name) throws TclException {
    Class<?> standard = name.contains(".") ? null : classes.qualified("java.lang." + name);
    return classes.imports.getOrDefault(name, standard == null ? name : standard.getName());
  }

  public @Nullable Object toJava(Value value, Type type) throws TclException {
    return toJava.convert(handles.argument(value), type);
  }

  public Value toTcl(@Nullable Object object) {
    return toTcl.convert(object, Object.class);
  }

  /** Runs foreign Java code, with the interpreter open to its callbacks. */
  public <T> T call(ThreadAccess.Work<T, Exception> code) throws TclException {
    return invoker.run(code);
  }

  /** An object of the interfaces, whose methods call the command prefix with their names. */
  public Object implement(List<Class<?>> interfaces, Value prefix) throws TclException {
    return ScriptProxy.object(this, interfaces, prefix);
  }

  public boolean isFunctional(Class<?> type) {
    return Types.isFunctional(type);
  }

  /** The prefix, with its command named so that it is found from global level. */
  public List<Value> commandPrefix(Value prefix) throws TclException {
    List<Value> words =
        new ArrayList<>(
            prefix instanceof ObjectValue && handles.isHandle(prefix)
                ? List.of(prefix)
                : prefix.asList());
    if (words.isEmpty()) {
      throw new TclException("expected a command but got \"\"", "TCL", "VALUE", "COMMAND");
    }
    if (!(words.get(0) instanceof ObjectValue)) {
      CommandEntry found = interp.namespace().resolveCommand(words.get(0).toString());
      if (found != null && found.namespace() != interp.globalNamespace()) {
        words.set(0, Value.of(found.qualifiedName()));
      }
    }
    return words;
  }

  /** Has the listener told which classes to let go of, whenever a bundle stops. */
  public void onUnload(Consumer<Predicate<Class<?>>> listener) {
    unloadListeners.add(listener);
  }

  private void unload(Predicate<Class<?>> gone) {
    List.copyOf(unloadListeners).forEach(listener -> listener.accept(gone));
    listeners.forgetIf(gone);
    handles.releaseIf(gone);
    members.clear();
    classes.clearCache();
  }

  public void close() {
    if (bundles != null) {
      bundles.close();
    }
    unloadListeners.clear();
    callbacks.close();
    listeners.removeAll();
    handles.close();
    members.clear();
    classes.close();
  }
}
