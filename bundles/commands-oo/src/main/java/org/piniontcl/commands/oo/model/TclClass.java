package org.piniontcl.commands.oo.model;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The part of an object that makes it a class. */
public final class TclClass {
  public final TclObject object;
  public final Definitions definitions;
  public final Definitions classMethods;
  public final Set<TclObject> instances = new LinkedHashSet<>();
  public final Set<TclClass> subclasses = new LinkedHashSet<>();
  public final Set<Definitions> mixedInto = new LinkedHashSet<>();

  /** Serves all the instances that have no definitions of their own. */
  public final MethodResolver instanceDispatcher;

  /** Names of the namespaces in which its instances are given definitions, if it chooses them. */
  public @Nullable String classDefinitionNamespace;

  public @Nullable String instanceDefinitionNamespace;

  /** The one instance of a singleton class. */
  public @Nullable TclObject soleInstance;

  private List<TclClass> superclasses = List.of();
  private @Nullable Method constructor;
  private @Nullable Method destructor;

  TclClass(TclObject object) {
    this.object = object;
    this.definitions = new Definitions(object, Definitions.Scope.INSTANCES);
    this.classMethods = new Definitions(object, Definitions.Scope.SUBCLASSES);
    this.instanceDispatcher = new MethodResolver(this, null);
  }

  public List<TclClass> superclasses() {
    return superclasses;
  }

  public void setSuperclasses(List<TclClass> classes) {
    for (TclClass superclass : superclasses) {
      superclass.subclasses.remove(this);
    }
    superclasses = List.copyOf(classes);
    for (TclClass superclass : superclasses) {
      superclass.subclasses.add(this);
    }
    changed();
  }

  public @Nullable Method constructor() {
    return constructor;
  }

  public void setConstructor(@Nullable MethodBody body) {
    constructor = special(Method.CONSTRUCTOR, body);
    changed();
  }

  public @Nullable Method destructor() {
    return destructor;
  }

  public void setDestructor(@Nullable MethodBody body) {
    destructor = special(Method.DESTRUCTOR, body);
    changed();
  }

  private @Nullable Method special(String name, @Nullable MethodBody body) {
    return body == null ? null : new Method(name, definitions, Visibility.PUBLIC, body);
  }

  /** Whether this is the other class, or inherits from it, or mixes it in, however indirectly. */
  public boolean reaches(TclClass other) {
    return instanceDispatcher.includes(other.definitions);
  }

  public boolean isMetaclass() {
    return reaches(object.system.classClass);
  }

  /** The objects, or the classes, that mix it in. Tcl counts them as instances, or subclasses. */
  public List<TclObject> mixers(Definitions.Scope scope) {
    return mixedInto.stream().filter(user -> user.scope == scope).map(user -> user.owner).toList();
  }

  /** The objects that cannot outlive this class. */
  List<TclObject> dependents() {
    List<TclObject> dependents = new ArrayList<>();
    for (Definitions user : mixedInto) {
      dependents.add(user.owner);
    }
    for (TclClass subclass : subclasses) {
      dependents.add(subclass.object);
    }
    dependents.addAll(instances);
    return dependents;
  }

  /** Drops cached call chains; those of other classes too, if any can depend on this one. */
  void changed() {
    instanceDispatcher.forget();
    object.changed();
    if (!instances.isEmpty() || !subclasses.isEmpty() || !mixedInto.isEmpty()) {
      object.system.epoch++;
    }
  }

  /** Leaves the hierarchy. */
  void detach() {
    setSuperclasses(List.of());
    definitions.setMixins(List.of());
  }

  public void copyFrom(TclClass source) {
    setSuperclasses(source.superclasses);
    definitions.copyFrom(source.definitions);
    classMethods.copyFrom(source.classMethods);
    setConstructor(source.constructor == null ? null : source.constructor.body());
    setDestructor(source.destructor == null ? null : source.destructor.body());
    classDefinitionNamespace = source.classDefinitionNamespace;
    instanceDefinitionNamespace = source.instanceDefinitionNamespace;
  }
}
