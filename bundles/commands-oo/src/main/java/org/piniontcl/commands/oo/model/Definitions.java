package org.piniontcl.commands.oo.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What has been defined for one object, or by a class for its instances. */
public final class Definitions {
  /** Whom the definitions are for. */
  public enum Scope {
    /** The owner itself. */
    OBJECT,
    /** The instances of the owner. */
    INSTANCES,
    /** The owner and its subclasses: these are class methods. */
    SUBCLASSES
  }

  public final TclObject owner;
  final Scope scope;
  public final Set<String> readableProperties = new TreeSet<>();
  public final Set<String> writableProperties = new TreeSet<>();

  private final Map<String, Method> methods = new LinkedHashMap<>();
  private boolean mayHavePrivateMethods;
  private List<TclClass> mixins = List.of();
  private List<String> filters = List.of();
  private List<String> variables = List.of();
  private List<String> privateVariables = List.of();

  /** From each declared name to the name of its variable in an object's namespace. */
  private Map<String, String> bindings = Map.of();

  public Definitions(TclObject owner, Scope scope) {
    this.owner = owner;
    this.scope = scope;
  }

  /** The class that made these definitions, unless an object did. */
  public @Nullable TclClass declaringClass() {
    return scope == Scope.OBJECT ? null : owner.asClass();
  }

  /** The word by which Tcl tells the two kinds of declarer apart. */
  public String kind() {
    return scope == Scope.OBJECT ? "object" : "class";
  }

  public Collection<Method> methods() {
    return methods.values();
  }

  public @Nullable Method entry(String name) {
    return methods.get(name);
  }

  /** The method, if it is implemented here. */
  public @Nullable Method method(String name) {
    Method method = methods.get(name);
    return method == null || method.body() == null ? null : method;
  }

  @Nullable Method privateMethod(String name) {
    Method method = mayHavePrivateMethods ? methods.get(name) : null;
    return method != null && method.isPrivate() ? method : null;
  }

  public void define(String name, Visibility visibility, @Nullable MethodBody body) {
    methods.put(name, new Method(name, this, visibility, body));
    mayHavePrivateMethods |= visibility == Visibility.PRIVATE;
    owner.system.hasPrivateMethods |= mayHavePrivateMethods;
    changed();
  }

  public void defineBuiltin(String name, Visibility visibility, MethodBody.Action action) {
    define(name, visibility, MethodBody.Builtin.named(name, action));
  }

  public void setVisibility(String name, Visibility visibility) {
    Method method = methods.get(name);
    define(name, visibility, method == null ? null : method.body());
  }

  public void delete(String name) {
    methods.remove(name);
    changed();
  }

  public List<TclClass> mixins() {
    return mixins;
  }

  public void setMixins(List<TclClass> classes) {
    for (TclClass mixin : mixins) {
      mixin.mixedInto.remove(this);
    }
    mixins = List.copyOf(classes);
    for (TclClass mixin : mixins) {
      mixin.mixedInto.add(this);
    }
    changed();
  }

  public void addMixin(TclClass mixin) {
    Set<TclClass> all = new LinkedHashSet<>(mixins);
    all.add(mixin);
    setMixins(new ArrayList<>(all));
  }

  public List<String> filters() {
    return filters;
  }

  public void setFilters(List<String> names) {
    filters = List.copyOf(names);
    changed();
  }

  public List<String> variables(boolean isPrivate) {
    return isPrivate ? privateVariables : variables;
  }

  public void setVariables(List<String> names, boolean isPrivate) {
    List<String> distinct = List.copyOf(new LinkedHashSet<>(names));
    if (isPrivate) {
      privateVariables = distinct;
    } else {
      variables = distinct;
    }
    bindings = new LinkedHashMap<>(); // Running methods keep the old map.
    for (String name : variables) {
      bindings.put(name, name);
    }
    for (String name : privateVariables) {
      bindings.put(name, owner.id + " : " + name);
    }
  }

  Map<String, String> bindings() {
    return bindings;
  }

  /** The name in an object's namespace of what methods declared here call by this name. */
  public String storageName(String variable) {
    return bindings.getOrDefault(variable, variable);
  }

  public Set<String> properties(boolean writable) {
    return writable ? writableProperties : readableProperties;
  }

  public void copyFrom(Definitions source) {
    for (Method method : source.methods()) {
      define(method.name(), method.visibility(), method.body());
    }
    setMixins(source.mixins);
    setFilters(source.filters);
    setVariables(source.variables, false);
    setVariables(source.privateVariables, true);
    readableProperties.addAll(source.readableProperties);
    writableProperties.addAll(source.writableProperties);
  }

  /** Drops the call chains that a change here may have altered. */
  private void changed() {
    TclClass declaringClass = declaringClass();
    if (declaringClass != null) {
      declaringClass.changed();
    }
    owner.changed();
  }
}
