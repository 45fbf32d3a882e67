package org.piniontcl.commands.oo.info;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.piniontcl.api.Default;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.commands.oo.model.Definitions;
import org.piniontcl.commands.oo.model.Lists;
import org.piniontcl.commands.oo.model.MethodResolver;
import org.piniontcl.commands.oo.model.ObjectSystem;
import org.piniontcl.commands.oo.model.TclClass;
import org.piniontcl.commands.oo.model.TclObject;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.scope.Variable;
import org.piniontcl.spi.text.Glob;
import org.piniontcl.spi.text.Options;

/** The subcommands of {@code info object}. */
public final class InfoObjectCommands {
  private final ObjectSystem system;

  public InfoObjectCommands(ObjectSystem system) {
    this.system = system;
  }

  /** An object without definitions gets blank ones, so that asking does not slow its calls. */
  private Definitions definitions(Value name) throws TclException {
    TclObject object = system.object(name);
    Definitions own = object.definitionsIfAny();
    return own != null ? own : new Definitions(object, Definitions.Scope.OBJECT);
  }

  @TclCommand("call")
  Value call(Value objName, String methodName) throws TclException {
    return system.object(objName).dispatcher().find(methodName, true, false, null).describe();
  }

  @TclCommand("class")
  Value classOf(Value objName, Optional<Value> className) throws TclException {
    TclClass type = system.object(objName).type();
    return className.isEmpty()
        ? type.object.name()
        : Value.of(system.object(objName).isA(system.type(className.get())));
  }

  @TclCommand("creationid")
  long creationId(Value objName) throws TclException {
    return system.object(objName).id;
  }

  @TclCommand("definition")
  Value definition(Value objName, String methodName) throws TclException {
    return InfoQueries.definition(definitions(objName), methodName);
  }

  @TclCommand("filters")
  Value filters(Value objName) throws TclException {
    return Lists.ofNames(definitions(objName).filters());
  }

  @TclCommand("forward")
  Value forward(Value objName, String methodName) throws TclException {
    return InfoQueries.forward(definitions(objName), methodName);
  }

  @TclCommand("isa")
  boolean isa(Words words) throws TclException {
    if (words.size() < 3) {
      throw words.wrongArgs(1, "category objName ?arg ...?");
    }
    String category =
        Options.choose(words.get(1), "category", "class", "metaclass", "mixin", "object", "typeof");
    boolean comparing = category.equals("mixin") || category.equals("typeof");
    if (words.size() != (comparing ? 4 : 3)) {
      throw words.wrongArgs(2, comparing ? "objName className" : "objName");
    }
    TclObject object = ObjectSystem.find(system.internals.namespace(), words.get(2));
    TclObject last =
        comparing ? ObjectSystem.find(system.internals.namespace(), words.get(3)) : object;
    TclClass type = last == null ? null : last.asClass();
    if (object == null || type == null) {
      return object != null && category.equals("object");
    }
    return switch (category) {
      case "metaclass" -> type.isMetaclass();
      case "mixin" -> object.mixins().stream().anyMatch(mixin -> mixin.reaches(type));
      case "typeof" -> object.type().reaches(type);
      default -> true;
    };
  }

  @TclCommand(value = "methods", usage = "objName ?-option value ...?")
  Value methods(Value objName, Value... options) throws TclException {
    return InfoQueries.methods(definitions(objName), system.object(objName).dispatcher(), options);
  }

  @TclCommand("methodtype")
  String methodType(Value objName, String methodName) throws TclException {
    return InfoQueries.body(definitions(objName), methodName).type();
  }

  @TclCommand("mixins")
  Value mixins(Value objName) throws TclException {
    return Lists.ofClasses(system.object(objName).mixins());
  }

  @TclCommand("namespace")
  String namespace(Value objName) throws TclException {
    return system.object(objName).namespace.qualifiedName();
  }

  @TclCommand(value = "properties", usage = "objName ?options...?")
  Value properties(Value objName, Value... options) throws TclException {
    MethodResolver dispatcher = system.object(objName).dispatcher();
    return InfoQueries.properties(definitions(objName), dispatcher, options);
  }

  @TclCommand(value = "variables", usage = "objName ?-private?")
  Value variables(Value objName, Optional<String> option) throws TclException {
    return InfoQueries.variables(definitions(objName), option);
  }

  @TclCommand("vars")
  Value vars(Value objName, @Default("*") String pattern) throws TclException {
    Namespace namespace = system.object(objName).namespace;
    List<String> names = new ArrayList<>();
    for (String name : namespace.variableNames()) {
      Variable variable = namespace.variable(name);
      if (Glob.matches(pattern, name)
          && (variable.isLink() || variable.peek() != null || variable.array() != null)) {
        names.add(name);
      }
    }
    return Lists.ofNames(names);
  }
}
