package org.piniontcl.commands.oo.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.oo.model.Definitions;
import org.piniontcl.commands.oo.model.Errors;
import org.piniontcl.commands.oo.model.Invocation;
import org.piniontcl.commands.oo.model.Method;
import org.piniontcl.commands.oo.model.OoNamespaces;
import org.piniontcl.commands.oo.model.TclClass;
import org.piniontcl.commands.oo.model.TclObject;
import org.piniontcl.commands.oo.model.Teardown;
import org.piniontcl.commands.oo.model.Visibility;
import org.piniontcl.spi.scope.Frame;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.scope.Variable;
import org.piniontcl.spi.text.Names;

/** The methods of {@code oo::object}. */
final class ObjectMethods {
  private static final int ANY = Integer.MAX_VALUE;

  private ObjectMethods() {}

  static void install(TclClass type) {
    Definitions methods = type.definitions;
    methods.defineBuiltin("destroy", Visibility.PUBLIC, ObjectMethods::destroy);
    methods.defineBuiltin("eval", Visibility.UNEXPORTED, ObjectMethods::eval);
    methods.defineBuiltin(Method.UNKNOWN, Visibility.UNEXPORTED, ObjectMethods::unknown);
    methods.defineBuiltin("variable", Visibility.UNEXPORTED, ObjectMethods::variable);
    methods.defineBuiltin("varname", Visibility.UNEXPORTED, ObjectMethods::varname);
    methods.defineBuiltin(Method.CLONED, Visibility.UNEXPORTED, Copying::cloned);
    type.instanceDefinitionNamespace = OoNamespaces.OBJDEFINE;
  }

  private static Step destroy(Invocation call) throws TclException {
    call.expect(0, 0, "");
    Invocation destructor = Teardown.takeDestructor(call.object);
    if (destructor == null) {
      call.object.delete();
      return Value.empty();
    }
    return destructor.then(
        (interp, outcome) -> {
          call.object.delete();
          return outcome;
        });
  }

  private static Step eval(Invocation call) throws TclException {
    call.expect(1, ANY, "arg ?arg ...?");
    Value script = call.argumentCount() == 1 ? call.argument(0) : Value.concat(call.arguments());
    Object receiver = call.chain.exportedOnly ? call.object.name() : "my";
    return call.internals()
        .control()
        .inNamespace(call.object.namespace, call.words, call, Step.eval(script))
        .then((interp, outcome) -> outcome.within("in \"" + receiver + " eval\" script"));
  }

  private static Step unknown(Invocation call) throws TclException {
    call.expect(1, ANY, "method ?arg ...?");
    Value name = call.argument(0);
    TclObject object = call.object;
    List<String> names =
        new ArrayList<>(
            object
                .dispatcher()
                .methodNames(call.chain.exportedOnly, object.system.callingDeclarer()));
    if (names.isEmpty()) {
      String kind = call.chain.exportedOnly ? "visible methods" : "methods";
      throw Errors.lookup("METHOD", name, "object \"" + object.name() + "\" has no " + kind);
    }
    String last = names.remove(names.size() - 1);
    String choices = names.isEmpty() ? last : String.join(", ", names) + " or " + last;
    throw Errors.lookup("METHOD", name, "unknown method \"" + name + "\": must be " + choices);
  }

  private static Step variable(Invocation call) throws TclException {
    for (int i = 0; i < call.argumentCount(); i++) {
      String name = call.argument(i).toString();
      if (Names.isQualified(name)) {
        throw new TclException(
            "variable name \"" + name + "\" illegal: must not contain namespace separator",
            "TCL",
            "UPVAR",
            "INVERTED");
      }
      if (Names.openParenthesis(name) >= 0) {
        throw new TclException(
            "can't define \"" + name + "\": name refers to an element in an array",
            "TCL",
            "UPVAR",
            "LOCAL_ELEMENT");
      }
      Variable target = call.object.namespace.variable(storageName(call.object, name));
      target.declare(null);
      Frame frame = call.internals().frame();
      if (frame.procedure() != null || frame.namespace() != call.object.namespace) {
        frame.variable(name).linkTo(target);
      }
    }
    return Value.empty();
  }

  private static Step varname(Invocation call) throws TclException {
    call.expect(1, 1, "varName");
    String name = call.argument(0).toString();
    int open = Names.openParenthesis(name);
    String base = storageName(call.object, open < 0 ? name : name.substring(0, open));
    Namespace namespace = call.object.namespace;
    String full = base.startsWith("::") ? base : namespace.qualify(base);
    if (namespace.find(Names.holder(full)) == null) {
      throw Errors.lookup(
          "VARIABLE", name, "can't refer to \"" + full + "\": parent namespace doesn't exist");
    }
    Variable variable = namespace.variable(base);
    if (!variable.isLink()) {
      variable.declare(null);
    }
    String target = Objects.requireNonNullElse(variable.qualifiedName(), full);
    return Value.of(open < 0 ? target : target + name.substring(open));
  }

  /** A private variable is found by its plain name only from the methods that declared it. */
  private static String storageName(TclObject object, String name) {
    Definitions caller = object.system.callingDeclarer();
    return caller != null && object.dispatcher().includes(caller) ? caller.storageName(name) : name;
  }
}
