package org.piniontcl.commands.oo.builtin;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.oo.define.DefinitionContext;
import org.piniontcl.commands.oo.model.Definitions;
import org.piniontcl.commands.oo.model.Errors;
import org.piniontcl.commands.oo.model.Invocation;
import org.piniontcl.commands.oo.model.Lists;
import org.piniontcl.commands.oo.model.MethodBody;
import org.piniontcl.commands.oo.model.ObjectSystem;
import org.piniontcl.commands.oo.model.TclClass;
import org.piniontcl.commands.oo.model.TclObject;
import org.piniontcl.commands.oo.model.Visibility;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.text.Names;

/** The slots that come with the object system, each as it reads and writes {@link Definitions}. */
enum StandardSlot {
  FILTER,
  MIXIN,
  SUPERCLASS,
  VARIABLE,
  READABLE_PROPERTIES,
  WRITABLE_PROPERTIES;

  /** Makes the slot objects. */
  static void installAll(ObjectSystem system, TclClass slotClass) throws TclException {
    SUPERCLASS.install(system, slotClass, "define::superclass", true);
    for (boolean forInstances : new boolean[] {true, false}) {
      String home = forInstances ? "define::" : "objdefine::";
      String support = forInstances ? "configuresupport::" : "configuresupport::obj";
      FILTER.install(system, slotClass, home + "filter", forInstances);
      MIXIN.install(system, slotClass, home + "mixin", forInstances);
      VARIABLE.install(system, slotClass, home + "variable", forInstances);
      READABLE_PROPERTIES.install(system, slotClass, support + "readableproperties", forInstances);
      WRITABLE_PROPERTIES.install(system, slotClass, support + "writableproperties", forInstances);
    }
  }

  private void install(ObjectSystem system, TclClass slotClass, String name, boolean forInstances)
      throws TclException {
    Definitions slot = system.builtin("::oo::" + name, slotClass).definitions();
    define(slot, SlotMethods.GET, name + " Getter", call -> get(call, forInstances));
    define(slot, SlotMethods.SET, name + " Setter", call -> set(call, forInstances));
    if (this == MIXIN || this == SUPERCLASS) {
      define(slot, SlotMethods.RESOLVE, name + " Resolver", StandardSlot::resolveClass);
      SlotMethods.setDefaultOperation(slot, "-set");
    }
  }

  private static void define(Definitions slot, String name, String type, MethodBody.Action action) {
    slot.define(
        name, Visibility.UNEXPORTED, new MethodBody.Builtin("core method: " + type, action));
  }

  private static Step resolveClass(Invocation call) throws TclException {
    call.expect(1, 1, "slotElement");
    DefinitionContext.current(call.internals());
    Value name = call.argument(0);
    TclObject object = ObjectSystem.find(DefinitionContext.outerNamespace(call.internals()), name);
    return object != null && object.asClass() != null ? object.name() : name;
  }

  private Step get(Invocation call, boolean forInstances) throws TclException {
    call.expect(0, 0, "");
    DefinitionContext context = DefinitionContext.current(call.internals());
    Definitions definitions = context.definitions(forInstances);
    return switch (this) {
      case FILTER -> Lists.ofNames(definitions.filters());
      case MIXIN -> Lists.ofClasses(definitions.mixins());
      case SUPERCLASS -> Lists.ofClasses(context.type().superclasses());
      case VARIABLE -> Lists.ofNames(definitions.variables(context.isPrivate));
      case READABLE_PROPERTIES -> Lists.ofNames(definitions.readableProperties);
      case WRITABLE_PROPERTIES -> Lists.ofNames(definitions.writableProperties);
    };
  }

  private Step set(Invocation call, boolean forInstances) throws TclException {
    call.expect(1, 1, "list");
    DefinitionContext context = DefinitionContext.current(call.internals());
    Definitions definitions = context.definitions(forInstances);
    List<Value> members = call.argument(0).asList();
    switch (this) {
      case FILTER -> definitions.setFilters(Lists.strings(members));
      case MIXIN -> setMixins(definitions, members);
      case SUPERCLASS -> setSuperclasses(context.type(), members);
      case VARIABLE -> definitions.setVariables(variableNames(members), context.isPrivate);
      case READABLE_PROPERTIES, WRITABLE_PROPERTIES -> {
        Set<String> properties = definitions.properties(this == WRITABLE_PROPERTIES);
        properties.clear();
        properties.addAll(Lists.strings(members));
      }
    }
    return Value.empty();
  }

  private static void setMixins(Definitions definitions, List<Value> names) throws TclException {
    InterpInternals internals = definitions.owner.system.internals;
    List<TclClass> mixins = classes(internals, names, "mixin", "may only mix in classes");
    TclClass type = definitions.declaringClass();
    for (TclClass mixin : mixins) {
      if (type != null && mixin.reaches(type)) {
        throw Errors.of("SELF_MIXIN", "may not mix a class into itself");
      }
    }
    definitions.setMixins(mixins);
  }

  private static void setSuperclasses(TclClass type, List<Value> names) throws TclException {
    ObjectSystem system = type.object.system;
    if (type == system.objectClass) {
      throw Errors.forbidden("may not modify the superclass of the root object");
    }
    List<TclClass> superclasses =
        classes(system.internals, names, "superclass", "only a class can be a superclass");
    // Only a class that something depends on can be reached from another.
    boolean reachable = !type.subclasses.isEmpty() || !type.mixedInto.isEmpty();
    for (TclClass superclass : superclasses) {
      if (superclass == type || (reachable && superclass.reaches(type))) {
        throw Errors.of("CIRCULARITY", "attempt to form circular dependency graph");
      }
    }
    if (superclasses.isEmpty()) {
      boolean isMetaclass = type != system.classClass && type.isMetaclass();
      superclasses.add(isMetaclass ? system.classClass : system.objectClass);
    }
    type.setSuperclasses(superclasses);
  }

  private static List<TclClass> classes(
      InterpInternals internals, List<Value> names, String role, String complaint)
      throws TclException {
    Set<TclClass> classes = new LinkedHashSet<>();
    for (Value name : names) {
      if (!classes.add(
          ObjectSystem.type(DefinitionContext.outerNamespace(internals), name, complaint))) {
        throw Errors.of("REPETITIOUS", "class should only be a direct " + role + " once");
      }
    }
    return new ArrayList<>(classes);
  }

  private static List<String> variableNames(List<Value> members) throws TclException {
    List<String> names = Lists.strings(members);
    for (String name : names) {
      if (Names.isQualified(name) || Names.openParenthesis(name) >= 0) {
        String fault =
            Names.isQualified(name) ? "contain namespace separators" : "refer to an array element";
        throw Errors.of(
            "BAD_DECLVAR", "invalid declared variable name \"" + name + "\": must not " + fault);
      }
    }
    return names;
  }
}
