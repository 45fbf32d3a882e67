package org.piniontcl.commands.core.interp;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.spi.interp.HiddenCommands;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.service.Events;
import org.piniontcl.spi.text.Names;
import org.piniontcl.spi.text.Options;

/** One call of a subcommand that both {@code interp} and a child's command have. */
final class Operation {
  private record Arity(int fewest, int most, String usage) {}

  private static final int ANY = Integer.MAX_VALUE;
  private static final String INVOKE_USAGE = "?-namespace ns? ?-global? ?--? cmd ?arg ..?";

  private final Node caller;
  private final Node target;
  private final Words words;
  private final int start;
  private final List<Value> arguments;

  /** The arguments are the words from {@code start} on. */
  Operation(Node caller, Node target, Words words, int start) {
    this.caller = caller;
    this.target = target;
    this.words = words;
    this.start = start;
    this.arguments = words.from(start);
  }

  static void checkArity(String name, Words words, int start) throws TclException {
    Arity arity =
        switch (name) {
          case "bgerror" -> new Arity(0, 1, "?cmdPrefix?");
          case "debug" -> new Arity(0, 2, "?-frame ?bool??");
          case "eval" -> new Arity(1, ANY, "arg ?arg ...?");
          case "expose" -> new Arity(1, 2, "hiddenCmdName ?cmdName?");
          case "hide" -> new Arity(1, 2, "cmdName ?hiddenCmdName?");
          case "invokehidden" -> new Arity(1, ANY, INVOKE_USAGE);
          case "limit" -> new Arity(1, ANY, "limitType ?-option value ...?");
          case "recursionlimit" -> new Arity(0, 1, "?newlimit?");
          default -> new Arity(0, 0, "");
        };
    int count = words.size() - start;
    if (count < arity.fewest || count > arity.most) {
      throw wrongArgs(words, start, arity.usage);
    }
  }

  private static TclException wrongArgs(Words words, int start, String usage) {
    return words.wrongArgs(2, start == 2 ? usage : ("path " + usage).strip());
  }

  /** A service that another command set provides. */
  static <T> T require(InterpInternals interp, Class<T> type, String what) throws TclException {
    T service = interp.service(type);
    if (service == null) {
      throw new TclException(what + " are not installed", "TCL", "UNSUPPORTED");
    }
    return service;
  }

  Step run(String name) throws TclException {
    return switch (name) {
      case "aliases" -> target.aliases.tokens();
      case "bgerror" -> errorHandler();
      case "debug" -> debug();
      case "eval" -> eval();
      case "expose" -> expose();
      case "hide" -> hide();
      case "hidden" -> ListValue.ofStrings(target.interp.hiddenCommands().names());
      case "invokehidden" -> invokeHidden();
      case "issafe" -> Value.of(target.interp.isSafe());
      case "limit" -> new LimitOptions(caller, target, words, start).run();
      case "marktrusted" -> markTrusted();
      default -> recursionLimit();
    };
  }

  private Outcome eval() {
    Value script = arguments.size() == 1 ? arguments.get(0) : Value.concat(arguments);
    Outcome outcome = target.evaluate(Step.eval(script));
    if (outcome instanceof Completion error && error.errorLine() > 1) {
      outcome.within("\"interp eval\" body");
    }
    return outcome;
  }

  private Value errorHandler() throws TclException {
    Events events = require(target.interp, Events.class, "events");
    if (!arguments.isEmpty()) {
      if (!isCommandPrefix(arguments.get(0))) {
        throw Node.error("cmdPrefix must be list of length >= 1", "BGERRORFORMAT");
      }
      events.setErrorHandler(arguments.get(0));
    }
    return events.errorHandler();
  }

  private static boolean isCommandPrefix(Value value) {
    try {
      return !value.asList().isEmpty();
    } catch (TclException notList) {
      return false;
    }
  }

  private Value debug() throws TclException {
    if (arguments.isEmpty()) {
      return Value.list(Value.of("-frame"), Value.of(target.interp.introspection().debugsFrames()));
    }
    Options.index(arguments.get(0), "debug option", "-frame");
    if (arguments.size() == 2 && arguments.get(1).asBoolean()) {
      target.interp.introspection().startDebuggingFrames();
    }
    return Value.of(target.interp.introspection().debugsFrames());
  }

  private Value hide() throws TclException {
    requireTrust("permission denied: safe interpreter cannot hide commands");
    String name = arguments.get(0).toString();
    String hiddenName = arguments.get(arguments.size() - 1).toString();
    if (Names.isQualified(hiddenName)) {
      throw error(
          "cannot use namespace qualifiers in hidden command token (rename)",
          "VALUE",
          "HIDDENTOKEN");
    }
    Namespace global = target.interp.globalNamespace();
    CommandEntry command = global.resolveCommand(name);
    if (command == null) {
      throw new TclException("unknown command \"" + name + "\"", "TCL", "LOOKUP", "COMMAND", name);
    }
    if (command.namespace() != global) {
      throw error(
          "can only hide global namespace commands (use rename then hide)", "HIDE", "NON_GLOBAL");
    }
    HiddenCommands hidden = target.interp.hiddenCommands();
    if (hidden.find(hiddenName) != null) {
      throw error(
          "hidden command named \"" + hiddenName + "\" already exists", "HIDE", "ALREADY_HIDDEN");
    }
    hidden.hide(command, hiddenName);
    return Value.empty();
  }

  private Value expose() throws TclException {
    requireTrust("permission denied: safe interpreter cannot expose commands");
    String name = arguments.get(arguments.size() - 1).toString();
    if (Names.isQualified(name)) {
      throw error(
          "cannot expose to a namespace (use expose to toplevel, then rename)",
          "EXPOSE",
          "NON_GLOBAL");
    }
    CommandEntry command = hidden(arguments.get(0), "unknown hidden command");
    if (target.interp.globalNamespace().command(name) != null) {
      throw error("exposed command \"" + name + "\" already exists", "EXPOSE", "COMMAND_EXISTS");
    }
    target.interp.hiddenCommands().expose(command, name);
    return Value.empty();
  }

  private CommandEntry hidden(Value name, String complaint) throws TclException {
    CommandEntry command = target.interp.hiddenCommands().find(name.toString());
    if (command == null) {
      throw new TclException(
          complaint + " \"" + name + "\"", "TCL", "LOOKUP", "HIDDENTOKEN", name.toString());
    }
    return command;
  }

  private Step invokeHidden() throws TclException {
    String namespace = null;
    int at = start;
    boolean options = true;
    while (options && at < words.size() && words.get(at).toString().startsWith("-")) {
      switch (Options.choose(words.get(at++), "option", "-global", "-namespace", "--")) {
        case "-global" -> namespace = "::";
        case "-namespace" -> namespace = at < words.size() ? words.get(at++).toString() : null;
        default -> options = false;
      }
    }
    if (at == words.size()) {
      throw wrongArgs(words, start, INVOKE_USAGE);
    }
    requireTrust("not allowed to invoke hidden commands from safe interpreter");
    Step step = hiddenCall(namespace, WordArray.copyOf(words.from(at)));
    return target == caller ? step : target.call(step);
  }

  private Step hiddenCall(@Nullable String namespace, Words call) throws TclException {
    InterpInternals interp = target.interp;
    Step step = interp.control().invoke(hidden(call.get(0), "invalid hidden command name"), call);
    if (namespace == null) {
      return step;
    }
    Namespace scope = interp.globalNamespace().findOrCreate(namespace);
    return scope == interp.globalNamespace()
        ? interp.control().inFrame(interp.globalFrame(), step)
        : interp.control().inNamespace(scope, call, null, step);
  }

  private Value markTrusted() throws TclException {
    requireTrust("permission denied: safe interpreter cannot mark trusted");
    target.interp.markTrusted();
    return Value.empty();
  }

  private Value recursionLimit() throws TclException {
    InterpInternals interp = target.interp;
    if (arguments.isEmpty()) {
      return Value.of(interp.recursionLimit());
    }
    requireTrust("permission denied: safe interpreters cannot change recursion limit");
    long limit = arguments.get(0).asLong();
    if (limit <= 0) {
      throw Node.error("recursion limit must be > 0", "BADLIMIT");
    }
    interp.setRecursionLimit((int) Math.min(limit, Integer.MAX_VALUE));
    if (target == caller && interp.introspection().evaluationDepth() > limit) {
      throw new TclException("falling back due to new recursion limit", "TCL", "RECURSION");
    }
    return arguments.get(0);
  }

  private void requireTrust(String refusal) throws TclException {
    if (caller.interp.isSafe()) {
      throw Node.error(refusal, "UNSAFE");
    }
  }

  private static TclException error(String message, String area, String problem) {
    return new TclException(message, "TCL", area, problem);
  }
}
