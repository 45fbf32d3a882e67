package org.piniontcl.commands.oo;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The part of an object that makes it a class. */
final class TclClass {
  final TclObject object;
  final Definitions definitions;
  final Definitions classMethods;
  final Set<TclObject> instances = new LinkedHashSet<>();
  final Set<TclClass> subclasses = new LinkedHashSet<>();
  final Set<Definitions> mixedInto = new LinkedHashSet<>();

  /** Serves all the instances that have no definitions of their own. */
  final Dispatcher instanceDispatcher;

  /** Names of the namespaces in which its instances are given definitions, if it chooses them. */
  @Nullable String classDefinitionNamespace;

  @Nullable String instanceDefinitionNamespace;

  /** The one instance of a singleton class. */
  @Nullable TclObject soleInstance;

  private List<TclClass> superclasses = List.of();
  private @Nullable Method constructor;
  private @Nullable Method destructor;

  TclClass(TclObject object) {
    this.object = object;
    this.definitions = new Definitions(object, Definitions.Scope.INSTANCES);
    this.classMethods = new Definitions(object, Definitions.Scope.SUBCLASSES);
    this.instanceDispatcher = new Dispatcher(this, null);
  }

  List<TclClass> superclasses() {
    return superclasses;
  }

  void setSuperclasses(List<TclClass> classes) {
    for (TclClass superclass : superclasses) {
      superclass.subclasses.remove(this);
    }
    superclasses = List.copyOf(classes);
    for (TclClass superclass : superclasses) {
      superclass.subclasses.add(this);
    }
    changed();
  }

  @Nullable Method constructor() {
    return constructor;
  }

  void setConstructor(@Nullable MethodBody body) {
    constructor = special(Method.CONSTRUCTOR, body);
    changed();
  }

  @Nullable Method destructor() {
    return destructor;
  }

  void setDestructor(@Nullable MethodBody body) {
    destructor = special(Method.DESTRUCTOR, body);
    changed();
  }

  private @Nullable Method special(String name, @Nullable MethodBody body) {
    return body == null ? null : new Method(name, definitions, Visibility.PUBLIC, body);
  }

  /** Whether this is the other class, or inherits from it, or mixes it in, however indirectly. */
  boolean reaches(TclClass other) {
    return instanceDispatcher.includes(other.definitions);
  }

  boolean isMetaclass() {
    return reaches(object.system.classClass);
  }

  /** The objects, or the classes, that mix it in. Tcl counts them as instances, or subclasses. */
  List<TclObject> mixers(Definitions.Scope scope) {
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

  void copyFrom(TclClass source) {
    setSuperclasses(source.superclasses);
    definitions.copyFrom(source.definitions);
    classMethods.copyFrom(source.classMethods);
    setConstructor(source.constructor == null ? null : source.constructor.body());
    setDestructor(source.destructor == null ? null : source.destructor.body());
    classDefinitionNamespace = source.classDefinitionNamespace;
    instanceDefinitionNamespace = source.instanceDefinitionNamespace;
  }
}
