package org.piniontcl.itcl.model;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Command;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.oo.model.ObjectSystem;
import org.piniontcl.commands.oo.model.TclClass;
import org.piniontcl.commands.oo.model.TclObject;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.text.Names;

/** Itcl in one interpreter: its classes, its two TclOO classes, and every command that it made. */
public final class ClassSystem {
  private static final String OO_CLASS = "::oo::class";

  public final InterpInternals internals;
  final Set<ItclClass> classes = new LinkedHashSet<>();
  final List<BuiltinMethod> builtinMethods = new ArrayList<>();

  private final Set<CommandEntry> commands = new LinkedHashSet<>();
  private final ObjectSystem objects;

  /** The TclOO superclass of each class that inherits from no other. */
  private final TclClass root;

  /** The TclOO class of every class. */
  private final TclClass metaclass;

  private @Nullable Namespace parser;

  public ClassSystem(InterpInternals internals) throws TclException {
    this.internals = internals;
    // TclOO builds itself when it is first used.
    internals.eval("::oo::InfoObject class " + OO_CLASS);
    TclClass classClass =
        ObjectSystem.type(internals.globalNamespace(), Value.of(OO_CLASS), "TclOO is missing");
    objects = classClass.object.system;
    root = newOoClass(classClass, ItclNamespaces.HOME + "::Root", objects.objectClass);
    metaclass = newOoClass(classClass, ItclNamespaces.HOME + "::clazz", classClass);
  }

  private TclClass newOoClass(TclClass type, String name, TclClass superclass) throws TclException {
    TclClass created = Objects.requireNonNull(allocate(type, name).asClass());
    created.setSuperclasses(List.of(superclass));
    return created;
  }

  TclObject allocate(TclClass type, String name) throws TclException {
    return objects.allocate(type, name, null);
  }

  public void open() throws TclException {
    ObjectDispatch.installRoot(root);
    ObjectDispatch.installMetaclass(metaclass);
    Construction.install(this);
    parser = namespace(ItclNamespaces.PARSER);
    parser.setResolver(new MemberResolver(null));
    loadCodeForClosing();
  }

  /**
   * A busy interpreter closes Itcl after the bundle has been uninstalled, and its methods return
   * later still. By then the bundle can load no more classes.
   */
  @SuppressWarnings("ReturnValueIgnored") // Asking for the members loads them.
  private static void loadCodeForClosing() {
    for (Class<?> type :
        List.of(Destruction.class, Sequence.class, MemberCall.class, UnsetAction.class)) {
      type.getNestMembers();
    }
  }

  /** Takes all of Itcl away. The commands go last, since destructors use them. */
  public void close() {
    if (internals.isClosed()) {
      return;
    }
    metaclass.object.delete();
    root.object.delete();
    List.copyOf(commands).forEach(CommandEntry::delete);
    if (parser != null) {
      parser.setResolver(null);
    }
  }

  /** The namespace with this full name, which is made if need be. */
  public Namespace namespace(String name) throws TclException {
    return internals.globalNamespace().findOrCreate(name);
  }

  /** Creates a command that goes when Itcl does. The name is relative to the current namespace. */
  public CommandEntry command(String name, Command command) throws TclException {
    Namespace holder = internals.namespace().findOrCreate(Names.holder(name));
    CommandEntry entry = holder.createCommand(Names.tail(name), command);
    commands.add(entry);
    entry.onDelete(() -> commands.remove(entry));
    return entry;
  }

  public void addBuiltinMethod(BuiltinMethod method) {
    builtinMethods.add(method);
  }

  /** The method that a body such as {@code @itcl-builtin-cget} names. */
  BuiltinMethod builtinMethod(Value body) throws TclException {
    for (BuiltinMethod method : builtinMethods) {
      if (method.symbol().equals(body)) {
        return method;
      }
    }
    throw new TclException(
        "no registered C procedure with name \"" + body.toString().substring(1) + "\"");
  }

  public void addRootMethod(String name, ObjectDispatch.RootMethod method) {
    ObjectDispatch.defineRootMethod(root, name, method);
  }

  public List<ItclClass> classes() {
    return List.copyOf(classes);
  }

  /** Makes a class that has no members yet. The name is relative to the current namespace. */
  public ItclClass createClass(String name) throws TclException {
    if (metaclass.object.life != TclObject.Life.ALIVE || root.object.life != TclObject.Life.ALIVE) {
      throw new TclException("oo-subsystem is deleted");
    }
    if (Names.tail(name).isEmpty()) {
      throw new TclException("invalid class name \"" + name + "\"");
    }
    if (Names.tail(name).contains(".")) {
      throw new TclException("bad class name \"" + Names.tail(name) + "\"");
    }
    Namespace existing = internals.namespace().find(name);
    if (existing != null && existing.resolver() != null) {
      throw new TclException("class \"" + name + "\" already exists");
    }
    Namespace namespace = vacate(name).findOrCreate(Names.tail(name));
    ItclClass type =
        new ItclClass(this, newOoClass(metaclass, name, root), namespace, existing != null);
    classes.add(type);
    type.open();
    return type;
  }

  /** Checks that at most a stub has the name, and gives the namespace for a new command of it. */
  Namespace vacate(String name) throws TclException {
    Namespace holder = internals.namespace().findOrCreate(Names.holder(name));
    CommandEntry occupant = holder.command(Names.tail(name));
    if (occupant != null) {
      if (!(occupant.command() instanceof Stub)) {
        throw new TclException(
            "command \""
                + occupant.name()
                + "\" already exists in namespace \""
                + holder.qualifiedName()
                + "\"");
      }
      occupant.delete();
    }
    return holder;
  }

  /** The class that a name means in a namespace: that of a namespace, an ancestor or a command. */
  public @Nullable ItclClass findClass(String name, Namespace from) {
    ItclClass found = MemberResolver.classOf(from.findNamed(name));
    ItclClass context = MemberResolver.classOf(from);
    if (found == null && context != null) {
      // Every class has this variable, under each of the ways to spell the class.
      MemberVariable marker = context.scope().variable(name + "::" + MemberVariable.THIS);
      found = marker == null ? null : marker.owner;
    }
    if (found == null && companion(name, from) instanceof ItclClass type) {
      found = type;
    }
    return found != null ? found : MemberResolver.classOf(internals.globalNamespace().find(name));
  }

  /** As {@link #findClass}, for a class that must exist or be autoloaded. */
  public ItclClass loadClass(String name, Namespace from) throws TclException {
    ItclClass found = findClass(name, from);
    if (found == null) {
      autoLoad(name, from);
      found = findClass(name, from);
    }
    if (found == null) {
      throw new TclException(
          "class \"" + name + "\" not found in context \"" + from.qualifiedName() + "\"");
    }
    return found;
  }

  public @Nullable ItclObject findObject(String name, Namespace from) {
    return companion(name, from) instanceof ItclObject object ? object : null;
  }

  private static @Nullable Object companion(String command, Namespace from) {
    TclObject object = ObjectSystem.find(from, Value.of(command));
    return object == null ? null : object.companion;
  }

  /** Has {@code auto_load} look for a command, where there is an {@code auto_load}. */
  void autoLoad(String name, Namespace from) throws TclException {
    if (internals.globalNamespace().command("auto_load") == null) {
      return;
    }
    try {
      internals.invoke(
          List.of(Value.of("::auto_load"), Value.of(name), Value.of(from.qualifiedName())));
    } catch (TclException error) {
      throw error.addContext("(while autoloading \"" + name + "\")");
    }
  }
}
