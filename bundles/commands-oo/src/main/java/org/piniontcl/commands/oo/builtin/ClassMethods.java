package org.piniontcl.commands.oo.builtin;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.commands.oo.define.DefinitionContext;
import org.piniontcl.commands.oo.model.CallChain;
import org.piniontcl.commands.oo.model.Definitions;
import org.piniontcl.commands.oo.model.Errors;
import org.piniontcl.commands.oo.model.Invocation;
import org.piniontcl.commands.oo.model.Method;
import org.piniontcl.commands.oo.model.MethodBody;
import org.piniontcl.commands.oo.model.OoNamespaces;
import org.piniontcl.commands.oo.model.TclClass;
import org.piniontcl.commands.oo.model.TclObject;
import org.piniontcl.commands.oo.model.Visibility;

/** The methods of {@code oo::class}, and of the metaclasses that limit them. */
final class ClassMethods {
  private static final int ANY = Integer.MAX_VALUE;
  private static final String NEW = "new";
  private static final String CREATE = "create";
  private static final String CREATE_WITH_NAMESPACE = "createWithNamespace";

  private ClassMethods() {}

  static void install(TclClass type) {
    Definitions methods = type.definitions;
    methods.defineBuiltin(CREATE, Visibility.PUBLIC, ClassMethods::create);
    methods.defineBuiltin(NEW, Visibility.PUBLIC, call -> instantiate(call, 0, null, null));
    methods.defineBuiltin(
        CREATE_WITH_NAMESPACE, Visibility.UNEXPORTED, ClassMethods::createWithNamespace);
    type.setConstructor(MethodBody.Builtin.named("constructor", ClassMethods::constructor));
    type.object.definitions().setVisibility(NEW, Visibility.UNEXPORTED);
    type.classDefinitionNamespace = OoNamespaces.DEFINE;
  }

  static void installAbstract(TclClass type) {
    for (String name : List.of(CREATE, CREATE_WITH_NAMESPACE, NEW)) {
      type.definitions.setVisibility(name, Visibility.UNEXPORTED);
    }
  }

  /** Sets up {@code oo::singleton}, and the mixin that protects the instances of its classes. */
  static void installSingleton(TclClass type, TclClass guard) {
    installAbstract(type);
    type.definitions.defineBuiltin(NEW, Visibility.PUBLIC, call -> newSingleton(call, guard));
    guard.definitions.defineBuiltin("destroy", Visibility.PUBLIC, refusal("destroy"));
    guard.definitions.defineBuiltin(Method.CLONED, Visibility.UNEXPORTED, refusal("clone"));
  }

  private static MethodBody.Action refusal(String verb) {
    return call -> {
      throw Errors.of("SINGLETON", "may not " + verb + " a singleton object");
    };
  }

  private static Step newSingleton(Invocation call, TclClass guard) throws TclException {
    TclClass type = receiver(call);
    if (type.soleInstance != null && type.soleInstance.life == TclObject.Life.ALIVE) {
      return type.soleInstance.name();
    }
    return call.passOn()
        .then(
            (interp, outcome) -> {
              if (outcome.isOk()) {
                TclObject instance = call.object.system.object(outcome.value());
                instance.definitions().addMixin(guard);
                type.soleInstance = instance;
              }
              return outcome;
            });
  }

  private static Step constructor(Invocation call) throws TclException {
    call.expect(0, 1, "?definitionScript?");
    if (call.argumentCount() == 0) {
      return Value.empty();
    }
    Words words =
        WordArray.wrap(Value.of(OoNamespaces.DEFINE), call.object.name(), call.argument(0));
    return DefinitionContext.ofClass(receiver(call)).run(words, 2);
  }

  private static Step create(Invocation call) throws TclException {
    call.expect(1, ANY, "objectName ?arg ...?");
    return instantiate(call, 1, nonEmpty(call.argument(0), "object"), null);
  }

  private static Step createWithNamespace(Invocation call) throws TclException {
    call.expect(2, ANY, "objectName namespaceName ?arg ...?");
    String name = nonEmpty(call.argument(0), "object");
    return instantiate(call, 2, name, nonEmpty(call.argument(1), "namespace"));
  }

  private static String nonEmpty(Value name, String what) throws TclException {
    if (name.toString().isEmpty()) {
      throw Errors.of("EMPTY_NAME", what + " name must not be empty");
    }
    return name.toString();
  }

  static TclClass receiver(Invocation call) throws TclException {
    TclClass type = call.object.asClass();
    if (type == null) {
      throw Errors.of(
          "INSTANTIATE_NONCLASS", "object \"" + call.object.name() + "\" is not a class");
    }
    return type;
  }

  private static Step instantiate(
      Invocation call, int used, @Nullable String name, @Nullable String namespace)
      throws TclException {
    TclClass type = receiver(call);
    TclObject object = call.object.system.allocate(type, name, namespace);
    CallChain constructors = type.instanceDispatcher.constructors();
    if (constructors.isEmpty()) {
      return object.name();
    }
    return new Invocation(object, constructors, 0, call.words, call.skip + used)
        .then((interp, outcome) -> constructed(object, outcome));
  }

  private static Step constructed(TclObject object, Outcome outcome) throws TclException {
    if (outcome.code() != Outcome.ERROR && object.life != TclObject.Life.ALIVE) {
      throw Errors.of("STILLBORN", "object deleted in constructor");
    }
    if (outcome.isOk()) {
      return object.name();
    }
    object.delete();
    return outcome.code() == Outcome.ERROR ? outcome : Completion.error(outcome.value());
  }
}
