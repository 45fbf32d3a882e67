package org.piniontcl.commands.oo.model;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Command;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.text.Names;

/** The objects of one interpreter: how they are made and found, and the two root classes. */
public final class ObjectSystem {
  public final InterpInternals internals;
  public final TclClass objectClass;
  public final TclClass classClass;
  final DeletionQueue dismantler = new DeletionQueue();

  /** Changes whenever a class that others may depend on does, which ends all cached chains. */
  long epoch;

  /** Until it is set, who calls a method does not matter. */
  boolean hasPrivateMethods;

  /** Puts a built-in object in the place that is reserved under its name. */
  private final BiFunction<String, Command, CommandEntry> reserved;

  private final List<Namespace> instancePath;
  private final List<Namespace> classPath;
  private Namespace home;
  private long lastId;

  public ObjectSystem(InterpInternals internals, BiFunction<String, Command, CommandEntry> reserved)
      throws TclException {
    this.internals = internals;
    this.reserved = reserved;
    home = internals.globalNamespace().findOrCreate(OoNamespaces.HOME);
    Namespace helpers = home.findOrCreate(OoNamespaces.HELPERS);
    instancePath = List.of(helpers);
    classPath = List.of(helpers, home);
    objectClass = builtin("::oo::object", null).type();
    classClass = builtin("::oo::class", null).type();
    objectClass.object.setType(classClass);
    classClass.setSuperclasses(List.of(objectClass));
  }

  /** Makes an object of a command that has been waiting for it. */
  public TclObject builtin(String name, @Nullable TclClass type) throws TclException {
    Namespace namespace = newNamespace();
    TclObject object =
        new TclObject(this, lastId, namespace, command -> reserved.apply(name, command), type);
    namespace.setPath(type == null ? classPath : instancePath);
    return object;
  }

  public TclClass builtinClass(String name, TclClass superclass) throws TclException {
    TclClass type = promote(builtin(name, classClass));
    type.setSuperclasses(List.of(superclass));
    return type;
  }

  /**
   * Makes an instance, without running its constructors.
   *
   * @param name null to name it after its namespace
   * @param namespaceName null to choose a new name
   */
  public TclObject allocate(TclClass type, @Nullable String name, @Nullable String namespaceName)
      throws TclException {
    Namespace holder = name == null ? null : holderOf(name);
    Namespace namespace = namespaceName == null ? newNamespace() : newNamespace(namespaceName);
    Namespace place = holder != null ? holder : Objects.requireNonNull(namespace.parent());
    String tail = name != null ? Names.tail(name) : namespace.name();
    TclObject object =
        new TclObject(this, lastId, namespace, command -> place.createCommand(tail, command), type);
    if (type.isMetaclass()) {
      promote(object);
    } else {
      namespace.setPath(instancePath);
    }
    return object;
  }

  /** Makes an object a class. */
  public TclClass promote(TclObject object) {
    TclClass type = object.becomeClass();
    type.setSuperclasses(List.of(objectClass));
    object.namespace.setPath(classPath);
    return type;
  }

  private Namespace holderOf(String name) throws TclException {
    String qualifiers = Names.holder(name);
    Namespace holder =
        qualifiers.isEmpty()
            ? internals.namespace()
            : internals.namespace().findOrCreate(qualifiers);
    if (holder.command(Names.tail(name)) != null) {
      throw Errors.of(
          "OVERWRITE_OBJECT",
          "can't create object \"" + name + "\": command already exists with that name");
    }
    return holder;
  }

  private Namespace newNamespace() throws TclException {
    if (home.isDeleted()) {
      home = internals.globalNamespace().findOrCreate(OoNamespaces.HOME);
    }
    String name;
    do {
      name = "Obj" + ++lastId;
    } while (home.find(name) != null || home.command(name) != null);
    return home.findOrCreate(name);
  }

  private Namespace newNamespace(String name) throws TclException {
    if (internals.namespace().find(name) != null) {
      throw new TclException(
          "can't create namespace \"" + name + "\": already exists",
          "TCL",
          "OPERATION",
          "NAMESPACE",
          "CREATEEXISTING");
    }
    lastId++;
    return internals.namespace().findOrCreate(name);
  }

  public static @Nullable TclObject find(Namespace from, Value name) {
    CommandEntry entry = from.resolveCommand(name.toString());
    return entry != null && entry.command() instanceof TclObject object ? object : null;
  }

  static TclObject object(Namespace from, Value name) throws TclException {
    TclObject object = find(from, name);
    if (object == null) {
      throw Errors.lookup("OBJECT", name, name + " does not refer to an object");
    }
    return object;
  }

  /** The class with a name; {@code complaint} is the error if it is an object but no class. */
  public static TclClass type(Namespace from, Value name, String complaint) throws TclException {
    TclClass type = object(from, name).asClass();
    if (type == null) {
      throw Errors.lookup("CLASS", name, complaint);
    }
    return type;
  }

  public TclObject object(Value name) throws TclException {
    return object(internals.namespace(), name);
  }

  public TclClass type(Value name) throws TclException {
    return type(internals.namespace(), name, "\"" + name + "\" is not a class");
  }

  /** The declarer of the method that is running, if one is. */
  public @Nullable Definitions callingDeclarer() {
    return internals.frame().context() instanceof Invocation call ? call.method.declarer() : null;
  }
}
