package org.piniontcl.itcl.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.Frame;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.text.Names;

/** Makes objects, and runs their constructors. */
public final class Construction {
  private static final String AUTO = "#auto";
  private static final String INITIALIZE = ItclNamespaces.HOME + "::internal::constructBases";
  private static final Words IMPLICIT_CALL = WordArray.wrap(Value.of(MemberFunction.CONSTRUCTOR));

  private Construction() {}

  static void install(ClassSystem system) throws TclException {
    system.command(INITIALIZE, (interp, words) -> initialize(system.internals.frame()));
  }

  /** Makes an object. The word at {@code at} is its name, and the rest are for the constructor. */
  static Step create(ItclClass type, Words words, int at) throws TclException {
    if (words.size() == at) {
      return Value.empty();
    }
    InterpInternals internals = type.system.internals;
    if (words.size() > at + 1 && words.get(at).toString().equals("::")) {
      throw anachronism(words.get(0) + "::" + words.get(at + 1));
    }
    MemberFunction constructor = type.ownFunction(MemberFunction.CONSTRUCTOR);
    if (constructor != null && !constructor.isVisibleFrom(ItclClass.at(internals.frame()))) {
      throw constructor.accessDenied();
    }
    String name = chooseName(type, words.get(at).toString());
    if (Names.tail(name).isEmpty()) {
      throw new TclException("object name must not be empty");
    }
    Namespace holder = type.system.vacate(name);
    ItclObject object = new ItclObject(type, type.system.allocate(type.ooClass, name));
    object.open(Objects.requireNonNull(holder.command(Names.tail(name))));
    Step construction =
        constructor == null
            ? constructBases(object, type)
            : constructor.call(object, words, at + 1);
    return construction.then((interp, outcome) -> finish(object, name, outcome));
  }

  private static TclException anachronism(String procedure) {
    return new TclException(
        """
        syntax "class :: proc" is an anachronism
        [incr Tcl] no longer supports this syntax.
        Instead, remove the spaces from your procedure invocations:
        """
            + ("  " + procedure + " ?args?"));
  }

  private static String chooseName(ItclClass type, String wanted) {
    int at = wanted.indexOf(AUTO);
    if (at < 0) {
      return wanted;
    }
    String className = type.namespace.name();
    int initial = className.codePointAt(0);
    String stem =
        wanted.substring(0, at)
            + Character.toString(Character.toLowerCase(initial))
            + className.substring(Character.charCount(initial));
    String name;
    do {
      name = stem + type.autoNumber++ + wanted.substring(at + AUTO.length());
    } while (type.system.internals.namespace().resolveCommand(name) != null);
    return name;
  }

  private static Step finish(ItclObject object, String name, Outcome outcome) {
    object.constructed = null;
    if (outcome.isOk()) {
      return Value.of(name);
    }
    object.delete();
    return outcome.code() == Outcome.ERROR ? outcome : Completion.error(outcome.value());
  }

  /**
   * What a constructor runs. Its initializer and the constructors of its base classes must see its
   * frame, so a command ahead of the body calls them. The body's lines keep their numbers.
   */
  static Value constructorScript(MemberFunction constructor, Value body) {
    return constructor.initializer() == null && constructor.owner.bases().isEmpty()
        ? body
        : Value.of(INITIALIZE + ";" + body);
  }

  private static Step initialize(Frame frame) throws TclException {
    if (!(frame.context() instanceof MemberCall call) || call.object == null) {
      throw new TclException("base classes can be constructed only by a constructor");
    }
    ItclObject object = call.object;
    ItclClass type = call.function.owner;
    Value initializer = call.function.initializer();
    return initializer == null
        ? constructBases(object, type)
        : Sequence.after(Step.eval(initializer), result -> constructBases(object, type));
  }

  /** Constructs, without arguments and from the last to the first, the bases that still need it. */
  private static Step constructBases(ItclObject object, ItclClass type) throws TclException {
    List<ItclClass> bases = new ArrayList<>(type.bases());
    Collections.reverse(bases);
    return Sequence.each(
        bases,
        base -> {
          if (object.constructed == null || object.constructed.contains(base) || !object.exists()) {
            return Value.empty();
          }
          MemberFunction constructor = base.ownFunction(MemberFunction.CONSTRUCTOR);
          return constructor == null
              ? constructBases(object, base)
              : constructor.call(object, IMPLICIT_CALL, 1);
        });
  }
}
