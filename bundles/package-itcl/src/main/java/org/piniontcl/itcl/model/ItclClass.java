package org.piniontcl.itcl.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.oo.model.TclClass;
import org.piniontcl.commands.oo.model.TclObject;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.scope.Frame;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.text.HashOrder;

/** A class. It goes with its command, with its namespace, and with any of its base classes. */
public final class ItclClass {
  public final ClassSystem system;
  public final Namespace namespace;
  final TclClass ooClass;

  /** The number for the next {@code #auto}. */
  long autoNumber;

  private final Map<String, MemberFunction> functions = new LinkedHashMap<>();
  private final Map<String, MemberVariable> variables = new LinkedHashMap<>();
  private final Set<ItclClass> derived = new LinkedHashSet<>();
  private final List<CommandEntry> commands = new ArrayList<>();
  private final Runnable deletion = this::delete;
  private final List<Namespace> formerPath;
  private List<ItclClass> bases = List.of();
  private List<ItclClass> heritage = List.of(this);
  private @Nullable ClassScope scope;

  /** Set until the definition has succeeded, if the namespace was there before the class. */
  private boolean sparesNamespace;

  ItclClass(ClassSystem system, TclClass ooClass, Namespace namespace, boolean namespaceIsOlder) {
    this.system = system;
    this.ooClass = ooClass;
    this.namespace = namespace;
    this.formerPath = namespace.path();
    this.sparesNamespace = namespaceIsOlder;
  }

  void open() throws TclException {
    ooClass.object.companion = this;
    ooClass.object.namespace.onDelete(this::release);
    namespace.onDelete(deletion);
    namespace.setResolver(new MemberResolver(this));
    system.namespace(ItclNamespaces.VARIABLES + namespace.qualifiedName());
    setPath();
    addVariable(MemberVariable.THIS, Protection.PROTECTED, false, null);
  }

  /** The class whose code, or whose definition, is running in a frame. */
  public static @Nullable ItclClass at(Frame frame) {
    return frame.context() instanceof ClassDefinition definition
        ? definition.type
        : MemberResolver.classOf(frame.namespace());
  }

  /** The full name of its namespace. */
  public Value name() {
    return Value.of(namespace.qualifiedName());
  }

  /** The full name of its command, which a script may have renamed. */
  public Value commandName() {
    return ooClass.object.name();
  }

  public List<ItclClass> bases() {
    return bases;
  }

  /** This class and all its ancestors, in the order in which members are sought. */
  public List<ItclClass> heritage() {
    return heritage;
  }

  public boolean isA(ItclClass other) {
    return heritage.contains(other);
  }

  List<ItclClass> derived() {
    return List.copyOf(derived);
  }

  /** The objects whose most specific class this is. */
  public List<ItclObject> objects() {
    List<ItclObject> objects = new ArrayList<>();
    for (TclObject instance : ooClass.instances) {
      if (instance.companion instanceof ItclObject object) {
        objects.add(object);
      }
    }
    return objects;
  }

  public ClassScope scope() {
    if (scope == null) {
      scope = new ClassScope(this);
    }
    return scope;
  }

  /** Its own functions, in C Itcl's order. */
  public List<MemberFunction> functions() {
    return inHashOrder(functions);
  }

  /** Its own variables, in C Itcl's order. */
  public List<MemberVariable> variables() {
    return inHashOrder(variables);
  }

  private static <T> List<T> inHashOrder(Map<String, T> members) {
    return HashOrder.of(members.keySet()).stream().map(members::get).toList();
  }

  public @Nullable MemberFunction ownFunction(String name) {
    return functions.get(name);
  }

  public @Nullable MemberVariable ownVariable(String name) {
    return variables.get(name);
  }

  /** Takes base classes that have been checked to have no ancestor in common. */
  public void inherit(List<ItclClass> classes) throws TclException {
    bases = List.copyOf(classes);
    List<ItclClass> all = new ArrayList<>(List.of(this));
    for (ItclClass base : bases) {
      all.addAll(base.heritage);
      base.derived.add(this);
    }
    heritage = List.copyOf(all);
    ooClass.setSuperclasses(bases.stream().map(base -> base.ooClass).toList());
    setPath();
    changed();
  }

  private void setPath() throws TclException {
    List<Namespace> path = new ArrayList<>();
    for (ItclClass ancestor : heritage.subList(1, heritage.size())) {
      path.add(ancestor.namespace);
    }
    path.add(system.namespace(ItclNamespaces.HELPERS));
    path.addAll(formerPath);
    namespace.setPath(path);
  }

  public MemberFunction addFunction(
      String name, Protection protection, MemberFunction.Kind kind, @Nullable Value parameters)
      throws TclException {
    if (functions.containsKey(name)) {
      throw new TclException("\"" + name + "\" already defined in class \"" + name() + "\"");
    }
    ArgumentList declared =
        parameters == null ? null : ArgumentList.parse(system.internals, name, parameters);
    MemberFunction function = new MemberFunction(this, name, protection, kind, declared);
    functions.put(name, function);
    changed();
    commands.add(namespace.createCommand(name, new MemberCommand(function)));
    ObjectDispatch.expose(function);
    return function;
  }

  public MemberVariable addVariable(
      String name, Protection protection, boolean isCommon, @Nullable Value initialValue)
      throws TclException {
    if (variables.containsKey(name)) {
      throw new TclException(
          "variable name \"" + name + "\" already defined in class \"" + name() + "\"");
    }
    MemberVariable variable = new MemberVariable(this, name, protection, isCommon, initialValue);
    if (isCommon) {
      // "info vars" lists every common under the class, though only a public one is kept there.
      system.internals.globalNamespace().variable(variable.qualifiedName()).declare(null);
      variable.in(null).declare(initialValue);
    }
    variables.put(name, variable);
    changed();
    return variable;
  }

  /** Ends its definition. */
  public void complete() throws TclException {
    sparesNamespace = false;
    for (BuiltinMethod builtin : system.builtinMethods) {
      if (heritage.stream().noneMatch(type -> type.functions.containsKey(builtin.name()))) {
        addFunction(builtin.name(), Protection.PUBLIC, MemberFunction.Kind.METHOD, null)
            .implement(builtin);
      }
    }
  }

  private void changed() {
    scope = null;
    derived.forEach(ItclClass::changed);
  }

  public boolean isAlive() {
    return ooClass.object.life == TclObject.Life.ALIVE;
  }

  /** Deletes it, with its objects and derived classes, whatever their destructors say. */
  public void delete() {
    if (isAlive()) {
      ooClass.object.delete();
    }
  }

  /** Runs when TclOO has deleted the class's objects. */
  private void release() {
    ooClass.object.companion = null;
    system.classes.remove(this);
    bases.forEach(base -> base.derived.remove(this));
    namespace.removeOnDelete(deletion);
    commands.forEach(CommandEntry::delete);
    Namespace global = system.internals.globalNamespace();
    Namespace commons = global.find(ItclNamespaces.VARIABLES + namespace.qualifiedName());
    if (sparesNamespace) {
      namespace.setResolver(null);
      namespace.setPath(formerPath);
    } else {
      namespace.delete();
    }
    // Its children belong to the classes in a namespace that has been spared.
    if (commons != null && (!sparesNamespace || commons.children().isEmpty())) {
      commons.delete();
    }
  }
}
