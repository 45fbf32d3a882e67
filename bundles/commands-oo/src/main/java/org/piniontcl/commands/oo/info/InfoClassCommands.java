package org.piniontcl.commands.oo.info;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.piniontcl.api.Default;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.oo.define.ClassDefinitionCommands;
import org.piniontcl.commands.oo.model.Definitions;
import org.piniontcl.commands.oo.model.Errors;
import org.piniontcl.commands.oo.model.Lists;
import org.piniontcl.commands.oo.model.Method;
import org.piniontcl.commands.oo.model.MethodBody;
import org.piniontcl.commands.oo.model.ObjectSystem;
import org.piniontcl.commands.oo.model.TclClass;
import org.piniontcl.commands.oo.model.TclObject;

/** The subcommands of {@code info class}. */
public final class InfoClassCommands {
  private final ObjectSystem system;

  public InfoClassCommands(ObjectSystem system) {
    this.system = system;
  }

  @TclCommand("call")
  Value call(Value className, String methodName) throws TclException {
    return system.type(className).instanceDispatcher.find(methodName, true, false, null).describe();
  }

  @TclCommand("constructor")
  Value constructor(Value className) throws TclException {
    Method constructor = system.type(className).constructor();
    return constructor == null ? Value.empty() : script(constructor).definition();
  }

  @TclCommand("destructor")
  Value destructor(Value className) throws TclException {
    Method destructor = system.type(className).destructor();
    return destructor == null ? Value.empty() : script(destructor).procedure().body();
  }

  private static MethodBody.Script script(Method method) throws TclException {
    if (method.body() instanceof MethodBody.Script script) {
      return script;
    }
    throw Errors.of("METHOD_TYPE", "definition not available for this kind of method");
  }

  @TclCommand("definition")
  Value definition(Value className, String methodName) throws TclException {
    return InfoQueries.definition(system.type(className).definitions, methodName);
  }

  @TclCommand("definitionnamespace")
  String definitionNamespace(Value className, @Default("-class") Value kind) throws TclException {
    TclClass type = system.type(className);
    String name =
        ClassDefinitionCommands.isClassKind(kind)
            ? type.classDefinitionNamespace
            : type.instanceDefinitionNamespace;
    return name == null ? "" : name;
  }

  @TclCommand("filters")
  Value filters(Value className) throws TclException {
    return Lists.ofNames(system.type(className).definitions.filters());
  }

  @TclCommand("forward")
  Value forward(Value className, String methodName) throws TclException {
    return InfoQueries.forward(system.type(className).definitions, methodName);
  }

  @TclCommand("instances")
  Value instances(Value className, @Default("*") String pattern) throws TclException {
    TclClass type = system.type(className);
    Set<TclObject> objects = new LinkedHashSet<>(type.instances);
    objects.addAll(type.mixers(Definitions.Scope.OBJECT));
    return InfoQueries.matching(objects, pattern);
  }

  @TclCommand(value = "methods", usage = "className ?-option value ...?")
  Value methods(Value className, Value... options) throws TclException {
    TclClass type = system.type(className);
    return InfoQueries.methods(type.definitions, type.instanceDispatcher, options);
  }

  @TclCommand("methodtype")
  String methodType(Value className, String methodName) throws TclException {
    return InfoQueries.body(system.type(className).definitions, methodName).type();
  }

  @TclCommand("mixins")
  Value mixins(Value className) throws TclException {
    return Lists.ofClasses(system.type(className).definitions.mixins());
  }

  @TclCommand(value = "properties", usage = "className ?options...?")
  Value properties(Value className, Value... options) throws TclException {
    TclClass type = system.type(className);
    return InfoQueries.properties(type.definitions, type.instanceDispatcher, options);
  }

  @TclCommand("subclasses")
  Value subclasses(Value className, @Default("*") String pattern) throws TclException {
    TclClass type = system.type(className);
    List<TclObject> objects = new ArrayList<>();
    for (TclClass subclass : type.subclasses) {
      objects.add(subclass.object);
    }
    objects.addAll(type.mixers(Definitions.Scope.INSTANCES));
    return InfoQueries.matching(objects, pattern);
  }

  @TclCommand("superclasses")
  Value superclasses(Value className) throws TclException {
    return Lists.ofClasses(system.type(className).superclasses());
  }

  @TclCommand(value = "variables", usage = "className ?-private?")
  Value variables(Value className, Optional<String> option) throws TclException {
    return InfoQueries.variables(system.type(className).definitions, option);
  }
}
