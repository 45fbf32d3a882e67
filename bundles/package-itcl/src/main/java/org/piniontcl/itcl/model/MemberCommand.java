package org.piniontcl.itcl.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Command;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Words;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.scope.Frame;
import org.piniontcl.spi.text.Names;

/**
 * A function as a command of its class's namespace. A method applies to the object whose method
 * calls it, and is virtual unless the call qualifies its name.
 */
final class MemberCommand implements Command {
  private final MemberFunction function;

  // The last virtual call, for most go to objects of one class.
  private @Nullable ClassScope lastScope;
  private MemberFunction lastOverride;

  MemberCommand(MemberFunction function) {
    this.function = function;
    this.lastOverride = function;
  }

  @Override
  public Step invoke(Interp interp, Words words) throws TclException {
    InterpInternals internals = function.owner.system.internals;
    Frame frame = internals.frame();
    if (function.protection != Protection.PUBLIC && !function.isVisibleFrom(ItclClass.at(frame))) {
      return refuse(internals, words);
    }
    if (function.kind == MemberFunction.Kind.PROC) {
      return function.call(null, words, 1).run(frame);
    }
    ItclObject object = MemberCall.objectOf(frame);
    if (object == null || !object.exists()) {
      return function.call(null, words, 1);
    }
    return target(object, words).call(object, words, 1).run(frame);
  }

  private MemberFunction target(ItclObject object, Words words) throws TclException {
    ClassScope scope = object.type.scope();
    if (scope != lastScope) {
      if (!object.type.isA(function.owner)) {
        throw new TclException(
            "object \"" + object.name() + "\" is not of class \"" + function.owner.name() + "\"");
      }
      lastScope = scope;
      lastOverride =
          function.kind == MemberFunction.Kind.METHOD
              ? Objects.requireNonNull(scope.function(function.name))
              : function;
    }
    return lastOverride == function || Names.isQualified(words.get(0).toString())
        ? function
        : lastOverride;
  }

  /** To a derived class a private function does not exist, and so it hides no global command. */
  private Step refuse(InterpInternals internals, Words words) throws TclException {
    String name = words.get(0).toString();
    if (Names.isQualified(name) || internals.namespace() == internals.globalNamespace()) {
      throw function.accessDenied();
    }
    CommandEntry global = internals.globalNamespace().command(name);
    if (global == null || global.command() == this) {
      throw new TclException(
          "invalid command name \"" + name + "\"", "TCL", "LOOKUP", "COMMAND", name);
    }
    return internals.control().forward(global, words);
  }
}
