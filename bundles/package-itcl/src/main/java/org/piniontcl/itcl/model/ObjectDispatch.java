package org.piniontcl.itcl.model;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.commands.oo.model.Invocation;
import org.piniontcl.commands.oo.model.Method;
import org.piniontcl.commands.oo.model.MethodBody;
import org.piniontcl.commands.oo.model.TclClass;
import org.piniontcl.commands.oo.model.Visibility;
import org.piniontcl.spi.scope.Frame;
import org.piniontcl.spi.text.Names;

/** Takes the calls of an object's command from TclOO, which has found the method by its name. */
public final class ObjectDispatch {
  private ObjectDispatch() {}

  /** A method that all objects have, and that is no member of any class. */
  @FunctionalInterface
  public interface RootMethod {
    /** The first {@code skip} words are not arguments. */
    Step call(ItclObject object, Words words, int skip) throws TclException;
  }

  static void installRoot(TclClass root) {
    root.definitions.defineBuiltin(Method.UNKNOWN, Visibility.UNEXPORTED, ObjectDispatch::unknown);
    defineRootMethod(root, "destroy", ObjectDispatch::destroy);
    root.setDestructor(
        MethodBody.Builtin.named(
            MemberFunction.DESTRUCTOR,
            call ->
                call.object.companion instanceof ItclObject object
                    ? Destruction.regardlessOfErrors(object)
                    : Value.empty()));
  }

  /** Any word after a class's name is the name of a new object. */
  static void installMetaclass(TclClass metaclass) {
    metaclass.definitions.setVisibility("create", Visibility.UNEXPORTED);
    metaclass.definitions.setVisibility("new", Visibility.UNEXPORTED);
    metaclass.definitions.defineBuiltin(
        Method.UNKNOWN,
        Visibility.UNEXPORTED,
        call -> {
          if (!(call.object.companion instanceof ItclClass type)) {
            throw new TclException("\"" + call.object.name() + "\" is not an Itcl class");
          }
          return Construction.create(type, call.words, call.skip);
        });
  }

  static void defineRootMethod(TclClass root, String name, RootMethod method) {
    root.definitions.defineBuiltin(
        name, Visibility.PUBLIC, call -> method.call(receiver(call), call.words, call.skip));
  }

  /** Makes a function a TclOO method. A class's own {@code unknown} is reached from the root's. */
  static void expose(MemberFunction function) {
    boolean isOrdinary =
        function.kind == MemberFunction.Kind.METHOD || function.kind == MemberFunction.Kind.PROC;
    if (isOrdinary && !function.name.equals(Method.UNKNOWN)) {
      MethodBody body = new MethodBody.Builtin("itcl method", call -> invoke(function, call));
      function.owner.ooClass.definitions.define(function.name, Visibility.PUBLIC, body);
    }
  }

  private static Step invoke(MemberFunction function, Invocation call) throws TclException {
    ItclObject object = receiver(call);
    Frame frame = function.owner.system.internals.frame();
    if (function.protection != Protection.PUBLIC && !function.isCallableFrom(ItclClass.at(frame))) {
      throw usage(object, "bad option \"" + function.name + "\"");
    }
    return function.call(object, call.words, call.skip).run(frame);
  }

  private static ItclObject receiver(Invocation call) throws TclException {
    if (call.object.companion instanceof ItclObject object) {
      return object;
    }
    throw new TclException("\"" + call.object.name() + "\" was not made by an Itcl class");
  }

  /** Qualified names, such as {@code Base::method}, arrive here. */
  private static Step unknown(Invocation call) throws TclException {
    ItclObject object = receiver(call);
    if (call.argumentCount() == 0) {
      throw usage(object, "wrong # args");
    }
    Frame frame = object.type.system.internals.frame();
    String name = call.argument(0).toString();
    MemberFunction named = object.type.scope().function(name);
    if (named != null && named.isCallableFrom(ItclClass.at(frame))) {
      return named.call(object, call.words, call.skip + 1).run(frame);
    }
    MemberFunction handler = object.type.scope().function(Method.UNKNOWN);
    if (named != null || handler == null) {
      throw usage(object, "bad option \"" + name + "\"");
    }
    return handler.call(object, call.words, call.skip).run(frame);
  }

  private static Step destroy(ItclObject object, Words words, int skip) throws TclException {
    if (words.size() > skip) {
      throw words.wrongArgs(skip, "");
    }
    return Destruction.ofObject(object);
  }

  /** The error that lists the methods that the running code may call. */
  private static TclException usage(ItclObject object, String complaint) {
    ItclClass caller = ItclClass.at(object.type.system.internals.frame());
    Map<String, MemberFunction> byName = new TreeMap<>();
    for (ItclClass type : object.type.heritage()) {
      type.functions().forEach(function -> byName.putIfAbsent(function.name, function));
    }
    StringBuilder message = new StringBuilder(complaint).append(": should be one of...");
    String command = Names.tail(object.name().toString());
    for (MemberFunction function : byName.values()) {
      if (function.kind == MemberFunction.Kind.METHOD && function.isCallableFrom(caller)) {
        String usage = Objects.requireNonNullElse(function.usage(), "");
        message.append("\n  ").append(command).append(' ').append(function.name);
        message.append(usage.isEmpty() ? "" : " ").append(usage);
      }
    }
    return new TclException(message.toString());
  }
}
