package org.piniontcl.itcl.builtin;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.itcl.model.ArgumentList;
import org.piniontcl.itcl.model.ClassSystem;
import org.piniontcl.itcl.model.ItclClass;
import org.piniontcl.itcl.model.ItclNamespaces;
import org.piniontcl.itcl.model.ItclObject;
import org.piniontcl.itcl.model.MemberCall;
import org.piniontcl.itcl.model.MemberFunction;
import org.piniontcl.itcl.model.Sequence;
import org.piniontcl.spi.command.Ensemble;
import org.piniontcl.spi.command.Subcommands;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.scope.Frame;
import org.piniontcl.spi.scope.Procedure;
import org.piniontcl.spi.text.Options;

/**
 * The {@code info} of classes and objects. It passes what is not about members on to Tcl's, and
 * lets the compiler look through it, so that {@code info exists} is inlined in a method too.
 */
public final class InfoCommand implements Subcommands {
  private static final Value CORE = Value.of("::info");
  private static final List<String> OWN =
      List.of(
          "args",
          "body",
          "class",
          "context",
          "default",
          "function",
          "heritage",
          "inherit",
          "variable",
          "vars");
  private static final List<String> FORMS =
      List.of(
          "args procname",
          "body procname",
          "class",
          "function ?name? ?-protection? ?-type? ?-name? ?-args? ?-body?",
          "heritage",
          "inherit",
          "variable ?name? ?-protection? ?-type? ?-name? ?-init? ?-value? ?-config? ?-scope?");
  private static final String USAGE =
      "wrong # args: should be one of...\n  info "
          + String.join("\n  info ", FORMS)
          + "\n...and others described on the man page";

  private final ClassSystem system;
  private final InterpInternals internals;

  public InfoCommand(ClassSystem system) {
    this.system = system;
    this.internals = system.internals;
  }

  public void install() throws TclException {
    system.command(ItclNamespaces.HELPERS + "::info", this);
    system.command(ItclNamespaces.BUILTIN + "::info", this);
    system.command(ItclNamespaces.BUILTIN + "::Info", this);
    system.addRootMethod("info", (object, words, skip) -> answer(object.type, object, words, skip));
  }

  @Override
  public @Nullable CommandEntry target(String subcommand) {
    CommandEntry core = internals.globalNamespace().command("info");
    return core != null
            && core.traces().isEmpty()
            && !OWN.contains(subcommand)
            && core.command() instanceof Ensemble ensemble
        ? ensemble.target(subcommand)
        : null;
  }

  @Override
  public Step invoke(Interp interp, Words words) throws TclException {
    Frame frame = internals.frame();
    ItclClass type = ItclClass.at(frame);
    return type == null ? askCore(words, 1) : answer(type, MemberCall.objectOf(frame), words, 1);
  }

  /** The word at {@code at} is the subcommand. */
  private Step answer(ItclClass context, @Nullable ItclObject object, Words words, int at)
      throws TclException {
    if (words.size() == at) {
      throw new TclException(USAGE);
    }
    String subcommand = spelledOut(words.get(at).toString());
    List<Value> arguments = words.from(at + 1);
    ItclClass specific = object == null ? context : object.type;
    MemberInfo members = new MemberInfo(specific, object);
    return switch (subcommand) {
      case "class", "context", "heritage", "inherit" -> {
        if (!arguments.isEmpty()) {
          throw wrongArgs(subcommand);
        }
        yield switch (subcommand) {
          case "class" -> specific.name();
          case "context" ->
              Value.list(context.name(), object == null ? Value.empty() : object.name());
          case "heritage" -> names(context.heritage());
          default -> names(context.bases());
        };
      }
      case "function" -> members.functions(arguments);
      case "variable" -> members.variables(arguments);
      case "args", "body" -> code(subcommand, specific, words, at);
      case "default" -> defaultValue(specific, words, at);
      case "vars" -> arguments.isEmpty() ? withoutMembers(askCore(words, at)) : askCore(words, at);
      default -> askCore(words, at);
    };
  }

  /** The subcommand, Itcl's or Tcl's, that a word is or abbreviates. */
  private String spelledOut(String word) throws TclException {
    CommandEntry core = internals.globalNamespace().command("info");
    if (OWN.contains(word) || core == null || !(core.command() instanceof Ensemble ensemble)) {
      return word;
    }
    if (ensemble.target(word) != null) {
      return word;
    }
    Set<String> all = new LinkedHashSet<>(OWN);
    all.addAll(ensemble.subcommandNames());
    String[] names = all.toArray(new String[0]);
    int index = Options.find(word, names);
    if (index < 0) {
      throw new TclException(USAGE);
    }
    return names[index];
  }

  private Step askCore(Words words, int at) {
    return internals
        .control()
        .forward(internals.globalNamespace(), WordArray.of(words).rewrite(at, CORE));
  }

  private static Value names(List<ItclClass> classes) {
    return Value.list(classes.stream().map(ItclClass::name).toList());
  }

  private static TclException wrongArgs(String usage) {
    return new TclException("wrong # args: should be \"info " + usage + "\"", "TCL", "WRONGARGS");
  }

  /** {@code info args} and {@code info body}, of a member or else of a procedure. */
  private Step code(String subcommand, ItclClass type, Words words, int at) throws TclException {
    if (words.size() != at + 2) {
      throw wrongArgs(subcommand + " function");
    }
    String name = words.get(at + 1).toString();
    MemberFunction function = type.scope().function(name);
    if (function != null) {
      return MemberInfo.property(function, "-" + subcommand);
    }
    CommandEntry command = internals.namespace().resolveCommand(name);
    if (command == null || !(command.command() instanceof Procedure)) {
      throw new TclException(
          "\"" + name + "\" isn't a function", "TCL", "LOOKUP", "PROCEDURE", name);
    }
    return askCore(words, at);
  }

  private Step defaultValue(ItclClass type, Words words, int at) throws TclException {
    MemberFunction function =
        words.size() == at + 4 ? type.scope().function(words.get(at + 1).toString()) : null;
    if (function == null) {
      return askCore(words, at);
    }
    String name = words.get(at + 2).toString();
    ArgumentList arguments = function.arguments();
    for (Procedure.Parameter parameter :
        arguments == null ? List.<Procedure.Parameter>of() : arguments.parameters()) {
      if (parameter.name().equals(name)) {
        Value value = parameter.defaultValue();
        internals.variable(words.get(at + 3).toString()).set(value == null ? Value.empty() : value);
        return Value.of(value != null);
      }
    }
    throw new TclException(
        "method \"" + function.name + "\" doesn't have an argument \"" + name + "\"");
  }

  /** The variables of a function are its own: those of its class are for {@code info variable}. */
  private Step withoutMembers(Step listing) {
    Frame frame = internals.frame();
    if (!(frame.context() instanceof MemberCall call)) {
      return listing;
    }
    Set<String> members = new HashSet<>(call.declaredVariables().keySet());
    frame.localNames(false).forEach(members::remove);
    return Sequence.after(
        listing,
        names ->
            Value.list(
                names.asList().stream()
                    .filter(name -> !members.contains(name.toString()))
                    .toList()));
  }
}
