package org.piniontcl.commands.oo.builtin;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.piniontcl.api.Command;
import org.piniontcl.api.CommandToken;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.commands.oo.model.CallChain;
import org.piniontcl.commands.oo.model.Definitions;
import org.piniontcl.commands.oo.model.Errors;
import org.piniontcl.commands.oo.model.Invocation;
import org.piniontcl.commands.oo.model.Lists;
import org.piniontcl.commands.oo.model.Method;
import org.piniontcl.commands.oo.model.MethodBody;
import org.piniontcl.commands.oo.model.ObjectSystem;
import org.piniontcl.commands.oo.model.TclClass;
import org.piniontcl.commands.oo.model.TclObject;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.Frame;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.scope.Variable;
import org.piniontcl.spi.text.Names;
import org.piniontcl.spi.text.Options;

/** The commands of {@code ::oo::Helpers}, which every method has on its path. */
public final class HelperCommands {
  private static final String[] SELF_SUBCOMMANDS = {
    "call", "caller", "class", "filter", "method", "namespace", "next", "object", "target"
  };

  private final ObjectSystem system;
  private final InterpInternals internals;

  public HelperCommands(ObjectSystem system) {
    this.system = system;
    this.internals = system.internals;
  }

  /** The commands by name. They are not annotated, since the first two are on every hot path. */
  public Map<String, Command> commands() {
    return Map.of(
        "next", this::next,
        "self", this::self,
        "nextto", this::nextTo,
        "callback", this::callback,
        "mymethod", this::callback,
        "classvariable", this::classVariable,
        "link", this::link);
  }

  private Invocation current(Words words) throws TclException {
    if (internals.frame().context() instanceof Invocation call) {
      return call;
    }
    throw Errors.of("CONTEXT_REQUIRED", words.get(0) + " may only be called from inside a method");
  }

  private Step next(Interp interp, Words words) throws TclException {
    return fromCaller(current(words).next(words, 1));
  }

  /** Every implementation in a chain has the same caller, so that {@code upvar} works in all. */
  private Step fromCaller(Invocation call) throws TclException {
    Frame caller = Objects.requireNonNull(internals.frame().caller());
    return !call.chain.hasFilters && call.method.body() instanceof MethodBody.Script script
        ? script.callFrom(caller, call)
        : internals.control().inFrame(caller, call);
  }

  private Step nextTo(Interp interp, Words words) throws TclException {
    Invocation call = current(words);
    if (words.size() < 2) {
      throw words.wrongArgs(1, "class ?arg...?");
    }
    TclClass type = system.type(words.get(1));
    int index = call.chain.size() - 1;
    while (index >= 0 && !isImplementationBy(type, call.chain.link(index))) {
      index--;
    }
    if (index > call.index) {
      return fromCaller(new Invocation(call.object, call.chain, index, words, 2));
    }
    String noun = call.chain.kind.noun();
    String by = "implementation by \"" + words.get(1) + "\"";
    throw index < 0
        ? Errors.of("CLASS_NOT_THERE", noun + " has no non-filter " + by)
        : Errors.of("CLASS_NOT_REACHABLE", noun + " " + by + " not reachable from here");
  }

  private static boolean isImplementationBy(TclClass type, CallChain.Link link) {
    return !link.isFilter() && link.method().declarer().declaringClass() == type;
  }

  private Step self(Interp interp, Words words) throws TclException {
    Invocation call = current(words);
    if (words.size() == 1) {
      return call.object.name();
    }
    if (words.size() > 2) {
      throw words.wrongArgs(1, "subcommand");
    }
    return switch (Options.choose(words.get(1), "subcommand", SELF_SUBCOMMANDS)) {
      case "call" -> Value.list(call.chain.describe(), Value.of(call.index));
      case "caller" -> caller();
      case "class" -> call.declaringClass().object.name();
      case "filter" -> filter(call);
      case "method" -> Value.of(call.method.name());
      case "namespace" -> Value.of(call.object.namespace.qualifiedName());
      case "next" -> following(call);
      case "target" -> target(call);
      default -> call.object.name();
    };
  }

  private Value caller() throws TclException {
    Frame frame = internals.frame().caller();
    if (frame == null || !(frame.context() instanceof Invocation call)) {
      throw Errors.of("CONTEXT_REQUIRED", "caller is not an object");
    }
    Method method = call.method;
    return Value.list(method.declarer().owner.name(), call.object.name(), Value.of(method.name()));
  }

  private static Value following(Invocation call) {
    int index = call.index + 1;
    return index < call.chain.size() ? call.chain.link(index).method().describe() : Value.empty();
  }

  private static Value filter(Invocation call) throws TclException {
    Definitions declarer = filterDeclarer(call);
    return Value.list(
        declarer.owner.name(), Value.of(declarer.kind()), Value.of(call.method.name()));
  }

  private static Value target(Invocation call) throws TclException {
    filterDeclarer(call);
    return call.chain.target().describe();
  }

  private static Definitions filterDeclarer(Invocation call) throws TclException {
    Definitions declarer = call.chain.link(call.index).filterDeclarer();
    if (declarer == null) {
      throw Errors.of("UNMATCHED_CONTEXT", "not inside a filtering context");
    }
    return declarer;
  }

  private Step callback(Interp interp, Words words) throws TclException {
    Invocation call = current(words);
    if (words.size() < 2) {
      throw words.wrongArgs(1, "method ...");
    }
    Value my = Value.of(call.object.my().qualifiedName());
    return Value.list(Lists.join(List.of(my), words.from(1)));
  }

  private Step classVariable(Interp interp, Words words) throws TclException {
    Invocation call = current(words);
    if (words.size() < 2) {
      throw words.wrongArgs(1, "name ...");
    }
    Namespace home = call.declaringClass().object.namespace;
    for (String name : Lists.strings(words.from(1))) {
      if (Names.openParenthesis(name) >= 0) {
        throw badName(name, "a scalar variable that looks like an array element", "LOCAL_ELEMENT");
      }
      if (Names.isQualified(name)) {
        throw badName(name, "a local variable with a namespace separator in it", "INVERTED");
      }
      Variable shared = home.variable(name);
      shared.declare(null);
      internals.variable(name).linkTo(shared);
    }
    return Value.empty();
  }

  private static TclException badName(String name, String what, String code) {
    return new TclException(
        "bad variable name \"" + name + "\": can't create " + what, "TCL", "UPVAR", code);
  }

  private Step link(Interp interp, Words words) throws TclException {
    TclObject object = current(words).object;
    for (Value description : words.from(1)) {
      List<Value> parts = description.asList();
      if (parts.isEmpty() || parts.size() > 2) {
        throw Errors.of(
            "CMDLINK_FORMAT", "bad link description; must only have one or two elements");
      }
      String name = parts.get(0).toString();
      Value method = parts.get(parts.size() - 1);
      Value my = Value.of(object.my().qualifiedName());
      CommandToken link =
          internals.createCommand(
              name.startsWith("::") ? name : object.namespace.qualify(name),
              (in, call) -> object.dispatch(WordArray.of(call).rewrite(1, my, method), false));
      object.my().onDelete(link::delete);
    }
    return Value.empty();
  }
}
