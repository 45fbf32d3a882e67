package org.piniontcl.commands.java.bridge;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Command;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.value.CachingValue;
import org.piniontcl.api.internal.value.DictValue;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.api.internal.value.ObjectValue;
import org.piniontcl.commands.java.reflect.Types;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.CommandEntry;

/**
 * The Java objects that an interpreter's scripts can name, each of which is a command.
 *
 * <p>A handle's value holds the object, and this table holds that value weakly. Only when a script
 * reads the handle's text, which may then be anywhere, does the table keep it.
 */
public final class Handles {
  public static final Value NULL = Value.of("java0x0");

  /** The command of the values that are text, but remember an object. */
  static final String REMEMBERED = "::tcl::JavaValue";

  private final InterpInternals internals;
  private final ObjectCommand command;

  /** Random, so that neither data nor another interpreter's handle is taken for one of these. */
  private final String prefix =
      "java0x" + Integer.toHexString(ThreadLocalRandom.current().nextInt() | Integer.MIN_VALUE);

  private final Map<String, Handle> byName = new HashMap<>();
  private final Map<Integer, List<Handle>> byIdentity = new HashMap<>();
  private final ReferenceQueue<ObjectValue> collected = new ReferenceQueue<>();
  private final List<CommandEntry> fixedCommands = new ArrayList<>();
  private long serial;

  private final class Handle extends WeakReference<ObjectValue> implements Command {
    final String name;
    final int identity;
    final AtomicReference<@Nullable ObjectValue> keeper;
    final Class<?> type;
    final boolean isCast;
    @Nullable CommandEntry entry;
    @Nullable Runnable onRelease;
    int locks;

    Handle(
        ObjectValue value,
        AtomicReference<@Nullable ObjectValue> keeper,
        Class<?> type,
        boolean isCast) {
      super(value, collected);
      this.name = ObjectValue.commandName(value);
      this.identity = System.identityHashCode(value.object());
      this.keeper = keeper;
      this.type = type;
      this.isCast = isCast;
    }

    @Nullable Object object() {
      ObjectValue value = get();
      return value == null ? null : value.object();
    }

    @Override
    public Step invoke(Interp interp, Words words) throws TclException {
      Object object = object();
      if (object == null) {
        throw unknown(name);
      }
      return command.call(object, words);
    }
  }

  Handles(InterpInternals internals, ObjectCommand command) {
    this.internals = internals;
    this.command = command;
    fixedCommands.add((CommandEntry) internals.createCommand(REMEMBERED, command::callRemembered));
    fixedCommands.add(
        (CommandEntry)
            internals.createCommand(
                NULL.toString(),
                (in, words) -> {
                  throw isNull();
                }));
  }

  /** Weak, so that a null in a variable keeps no bundle's class. */
  private record NullType(WeakReference<Class<?>> type) {}

  /** The null handle, as a value that counts as the type when an overload is chosen. */
  public static Value nullOf(Class<?> type) {
    return type == Object.class
        ? NULL
        : ObjectValue.describing(
            NULL.toString(), NULL.toString(), new NullType(new WeakReference<>(type)), List.of());
  }

  /** The object's handle. The declared type stands in for a class that is not public. */
  public Value of(Object object, Class<?> declared) {
    Class<?> actual = object.getClass();
    boolean nameable = Types.isAccessible(actual) && !Proxy.isProxyClass(actual);
    return obtain(object, nameable ? actual : declared, false);
  }

  /** A handle that counts as the type when an overload is chosen. */
  public Value cast(Object object, Class<?> type) {
    return obtain(object, type, type != object.getClass());
  }

  private Value obtain(Object object, Class<?> type, boolean isCast) {
    for (Object gone; (gone = collected.poll()) != null; ) {
      release((Handle) gone);
    }
    for (Handle known : byIdentity.getOrDefault(System.identityHashCode(object), List.of())) {
      ObjectValue value = known.get();
      if (value != null
          && value.object() == object
          && known.isCast == isCast
          && (!isCast || known.type == type)) {
        return value;
      }
    }
    AtomicReference<@Nullable ObjectValue> keeper = new AtomicReference<>();
    ObjectValue value = ObjectValue.handle(prefix + Long.toHexString(++serial), object, keeper);
    Handle handle = new Handle(value, keeper, type, isCast);
    byName.put(handle.name, handle);
    byIdentity.computeIfAbsent(handle.identity, key -> new ArrayList<>(1)).add(handle);
    CommandEntry entry = internals.globalNamespace().createCommand(handle.name, handle);
    entry.onDelete(() -> release(handle));
    handle.entry = entry;
    return value;
  }

  /** Finds out what a word is. A handle that has been freed is an error. */
  public Argument argument(Value word) throws TclException {
    String name = nameOf(word);
    if (name.equals(REMEMBERED) && word instanceof ObjectValue known) {
      Object object = known.object();
      return object == null
          ? Argument.text(word)
          : new Argument(Argument.Kind.REMEMBERED, word, object, object.getClass());
    }
    if (name.equals(NULL.toString())) {
      Class<?> type =
          word instanceof ObjectValue known && known.object() instanceof NullType held
              ? held.type().get()
              : null;
      return new Argument(Argument.Kind.NULL, word, null, type == null ? Object.class : type);
    }
    if (!name.startsWith(prefix) || !isHex(name)) {
      return Argument.text(word);
    }
    Handle handle = byName.get(name);
    Object object = handle == null ? null : handle.object();
    if (handle == null || object == null) {
      throw unknown(name);
    }
    return new Argument(
        Argument.Kind.HANDLE, word, object, handle.isCast ? handle.type : object.getClass());
  }

  private boolean isHex(String name) {
    return name.chars().skip(prefix.length()).allMatch(c -> Character.digit(c, 16) >= 0);
  }

  /** The name that a word might be a handle by, found without making the string of a long list. */
  private static String nameOf(Value word) {
    Value inner = word;
    while (inner instanceof ListValue list && list.length() == 1 && !list.hasString()) {
      inner = list.get(0);
    }
    boolean several =
        inner instanceof DictValue || (inner instanceof ListValue list && list.length() != 1);
    return several || !(inner instanceof CachingValue) ? "" : ObjectValue.commandName(inner);
  }

  /** The object of a handle or remembered value, or null for the null handle. */
  public @Nullable Object objectOrNull(Value word) throws TclException {
    Argument argument = argument(word);
    if (argument.kind() == Argument.Kind.TEXT && !isNull(word)) {
      throw unknown(word.toString());
    }
    return argument.object();
  }

  public Object object(Value word) throws TclException {
    Object object = objectOrNull(word);
    if (object == null) {
      throw isNull();
    }
    return object;
  }

  /** True for the null handle, and for the empty result that a null {@code String} gives. */
  public boolean isNull(Value word) {
    String name = nameOf(word);
    return name.equals(NULL.toString())
        || (name.equals(REMEMBERED) && word instanceof ObjectValue known && known.object() == null);
  }

  public boolean isHandle(Value word) {
    return byName.containsKey(nameOf(word));
  }

  /** The class that {@code java::info} tells of. */
  public Class<?> typeOf(Value word) throws TclException {
    Handle handle = byName.get(nameOf(word));
    return handle != null ? handle.type : object(word).getClass();
  }

  /** Keeps the handle, though no value holds it, and runs the action when it is freed. */
  public void keep(Value word, Runnable onRelease) throws TclException {
    Handle handle = handle(word);
    handle.keeper.set(handle.get());
    Runnable earlier = handle.onRelease;
    handle.onRelease =
        earlier == null
            ? onRelease
            : () -> {
              earlier.run();
              onRelease.run();
            };
  }

  public void lock(Value word) throws TclException {
    Handle handle = handle(word);
    handle.locks++;
    handle.keeper.set(handle.get());
  }

  public void unlock(Value word) throws TclException {
    Handle handle = handle(word);
    if (handle.locks == 0) {
      throw new TclException(
          "java object \"" + handle.name + "\" is not locked", "TCL", "JAVA", "UNLOCKED");
    }
    if (--handle.locks == 0) {
      handle.keeper.set(null);
    }
  }

  public void unlockAll() {
    for (Handle handle : byName.values()) {
      if (handle.locks > 0) {
        handle.locks = 0;
        handle.keeper.set(null);
      }
    }
  }

  /** Frees a handle. Any other word is left alone. */
  public void release(Value word) {
    Handle handle = byName.get(nameOf(word));
    if (handle != null) {
      release(handle);
    }
  }

  /** Frees the handles that would keep one of these classes. */
  void releaseIf(Predicate<Class<?>> gone) {
    for (Handle handle : List.copyOf(byName.values())) {
      Object object = handle.object();
      if (object == null
          || gone.test(handle.type)
          || gone.test(object.getClass())
          || (object instanceof Class<?> type && gone.test(type))) {
        release(handle);
      }
    }
  }

  void close() {
    releaseIf(type -> true);
    fixedCommands.forEach(CommandEntry::delete);
  }

  private void release(Handle handle) {
    if (byName.remove(handle.name) == null) {
      return;
    }
    byIdentity.computeIfPresent(
        handle.identity, (key, same) -> same.remove(handle) && same.isEmpty() ? null : same);
    ObjectValue value = handle.get();
    if (value != null) {
      value.forget();
    }
    // A call site may remember the command for a while yet, but must not keep a class through it.
    if (handle.entry != null && !handle.entry.isDeleted()) {
      handle.entry.setCommand((in, words) -> Value.empty());
      handle.entry.delete();
    }
    if (handle.onRelease != null) {
      handle.onRelease.run();
    }
  }

  private Handle handle(Value word) throws TclException {
    Handle handle = byName.get(nameOf(word));
    if (handle == null) {
      throw unknown(word.toString());
    }
    return handle;
  }

  private static TclException unknown(String name) {
    return new TclException(
        "unknown java object \"" + name + "\"", "TCL", "LOOKUP", "JAVA_OBJECT", name);
  }

  private static TclException isNull() {
    return new TclException("the java object is null", "TCL", "JAVA", "NULL");
  }
}
