package org.piniontcl.commands.oo.define;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Default;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.commands.oo.model.Errors;
import org.piniontcl.commands.oo.model.MethodBody;
import org.piniontcl.commands.oo.model.ObjectSystem;
import org.piniontcl.commands.oo.model.TclClass;
import org.piniontcl.commands.oo.model.Visibility;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.CallContext;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.scope.Procedure;
import org.piniontcl.spi.text.Options;

/** The definition commands that only classes have. */
public final class ClassDefinitionCommands {
  private final ObjectSystem system;
  private final InterpInternals internals;

  public ClassDefinitionCommands(ObjectSystem system) {
    this.system = system;
    this.internals = system.internals;
  }

  private TclClass type() throws TclException {
    return DefinitionContext.current(internals).type();
  }

  @TclCommand("constructor")
  void constructor(Value arguments, Value body) throws TclException {
    type().setConstructor(scriptUnlessEmpty(arguments, body));
  }

  @TclCommand("destructor")
  void destructor(Value body) throws TclException {
    type().setDestructor(scriptUnlessEmpty(Value.empty(), body));
  }

  private @Nullable MethodBody scriptUnlessEmpty(Value arguments, Value body) throws TclException {
    return body.toString().isEmpty()
        ? null
        : new MethodBody.Script(internals.newProcedure(arguments, body));
  }

  @TclCommand("classmethod")
  void classMethod(Words words) throws TclException {
    if (words.size() != 2 && words.size() != 4) {
      throw words.wrongArgs(1, "name ?args body?");
    }
    TclClass type = type();
    String name = words.get(1).toString();
    if (words.size() == 4) {
      Procedure procedure = internals.newProcedure(words.get(2), words.get(3));
      type.classMethods.define(name, Visibility.ofName(name), new MethodBody.Script(procedure));
    }
    MethodBody forward = new MethodBody.Forward(List.of(Value.of("myclass"), words.get(1)));
    type.definitions.define(name, DefinitionContext.current(internals).visibilityOf(name), forward);
  }

  @TclCommand("initialise")
  Step initialise(Value body) throws TclException {
    Namespace namespace = type().object.namespace;
    Value lambda = Value.list(Value.empty(), body, Value.of(namespace.qualifiedName()));
    CallContext context =
        line ->
            "(lambda term \"" + Strings.abbreviate(lambda.toString(), 60) + "\" line " + line + ")";
    Words words = WordArray.wrap(Value.of("apply"), lambda);
    return internals
        .newProcedure(Value.empty(), body)
        .call(words, 2, namespace, context, internals.frame());
  }

  @TclCommand("initialize")
  Step initialize(Value body) throws TclException {
    return initialise(body);
  }

  @TclCommand("self")
  Step self(Words words) throws TclException {
    DefinitionContext context = DefinitionContext.current(internals);
    return words.size() == 1 ? context.object.name() : context.ofClassObject().run(words, 1);
  }

  @TclCommand("definitionnamespace")
  void definitionNamespace(@Default("-class") Value kind, String namespace) throws TclException {
    TclClass type = type();
    if (type == system.objectClass || type == system.classClass) {
      throw Errors.forbidden("may not modify the definition namespace of the root classes");
    }
    boolean forClasses = isClassKind(kind);
    String name = namespace.isEmpty() ? null : resolve(namespace);
    if (forClasses) {
      type.classDefinitionNamespace = name;
    } else {
      type.instanceDefinitionNamespace = name;
    }
  }

  public static boolean isClassKind(Value kind) throws TclException {
    return Options.index(kind, "kind", "-class", "-instance") == 0;
  }

  private String resolve(String name) throws TclException {
    Namespace outer = DefinitionContext.outerNamespace(internals);
    Namespace found = outer.find(name);
    if (found == null) {
      String where = name.startsWith("::") ? "" : " in \"" + outer.qualifiedName() + "\"";
      throw Errors.lookup("NAMESPACE", name, "namespace \"" + name + "\" not found" + where);
    }
    return found.qualifiedName();
  }
}
