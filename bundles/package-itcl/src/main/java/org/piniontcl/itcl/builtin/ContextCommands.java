package org.piniontcl.itcl.builtin;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.itcl.model.ClassSystem;
import org.piniontcl.itcl.model.ItclClass;
import org.piniontcl.itcl.model.ItclNamespaces;
import org.piniontcl.itcl.model.ItclObject;
import org.piniontcl.itcl.model.MemberCall;
import org.piniontcl.itcl.model.MemberFunction;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.Frame;
import org.piniontcl.spi.text.Options;

/** The commands that the code of every class has, which act on the running call. */
public final class ContextCommands {
  private final ClassSystem system;
  private final InterpInternals internals;

  public ContextCommands(ClassSystem system) {
    this.system = system;
    this.internals = system.internals;
  }

  public void install() throws TclException {
    system.command(ItclNamespaces.BUILTIN + "::chain", this::chain);
    system.command(ItclNamespaces.HELPERS + "::chain", this::chain);
    system.command(ItclNamespaces.HELPERS + "::next", this::next);
    system.command(ItclNamespaces.HELPERS + "::self", this::self);
    system.command(ItclNamespaces.HELPERS + "::variable", this::variable);
  }

  private Step chain(Interp interp, Words words) throws TclException {
    Frame frame = internals.frame();
    if (ItclClass.at(frame) == null) {
      throw new TclException("cannot chain functions outside of a class context");
    }
    MemberCall next = frame.context() instanceof MemberCall call ? following(call, words) : null;
    return next == null ? Value.empty() : next.run(frame);
  }

  /** As in TclOO, it needs something to call, and that has the same caller as this method. */
  private Step next(Interp interp, Words words) throws TclException {
    Frame frame = internals.frame();
    MemberCall next = following(runningMethod(words), words);
    if (next == null) {
      throw new TclException("no next method implementation", "TCL", "OO", "NOTHING_NEXT");
    }
    return next.run(Objects.requireNonNull(frame.caller()));
  }

  /** The call of the function of the same name that comes next in the heritage, if there is one. */
  private static @Nullable MemberCall following(MemberCall call, Words words) throws TclException {
    MemberFunction function = call.function;
    if (function.kind == MemberFunction.Kind.CONFIG) {
      return null;
    }
    List<ItclClass> heritage = (call.object == null ? function.owner : call.object.type).heritage();
    for (int i = heritage.indexOf(function.owner) + 1; i < heritage.size(); i++) {
      MemberFunction next = heritage.get(i).ownFunction(function.name);
      if (next != null) {
        return next.call(call.object, words, 1);
      }
    }
    return null;
  }

  private Step self(Interp interp, Words words) throws TclException {
    MemberCall call = runningMethod(words);
    ItclObject object = ItclObject.required(call.object);
    if (words.size() > 2) {
      throw words.wrongArgs(1, "subcommand");
    }
    String wanted =
        words.size() == 1
            ? "object"
            : Options.choose(words.get(1), "subcommand", "class", "method", "namespace", "object");
    return switch (wanted) {
      case "class" -> call.function.owner.commandName();
      case "method" -> Value.of(call.function.name);
      case "namespace" -> Value.of(object.namespace.qualifiedName());
      default -> object.name();
    };
  }

  private MemberCall runningMethod(Words words) throws TclException {
    if (internals.frame().context() instanceof MemberCall call && call.object != null) {
      return call;
    }
    throw new TclException(
        words.get(0) + " may only be called from inside a method", "TCL", "OO", "CONTEXT_REQUIRED");
  }

  /** Tcl's own would put a new variable of the class's namespace in the place of a member. */
  private Step variable(Interp interp, Words words) throws TclException {
    Frame frame = internals.frame();
    for (int i = 1; i < words.size(); i += 2) {
      String name = words.get(i).toString();
      Value value = i + 1 < words.size() ? words.get(i + 1) : null;
      if (!(frame.context() instanceof MemberCall call
          && call.declaredVariables().containsKey(name))) {
        frame.variable(name).declare(value);
      } else if (value != null) {
        frame.variable(name).set(value);
      }
    }
    return Value.empty();
  }
}
