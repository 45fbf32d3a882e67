package org.piniontcl.commands.core.namespace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.scope.Variable;
import org.piniontcl.spi.text.Glob;
import org.piniontcl.spi.text.Names;
import org.piniontcl.spi.text.Options;

/** The subcommands of {@code namespace} that make, enter, list and delete namespaces. */
final class NamespaceCommands {
  private static final String SCOPED_PREFIX = "::namespace inscope ";
  private static final int QUOTED_NAME_LIMIT = 200;

  @TclCommand("namespace children")
  List<Value> children(InterpInternals internals, Optional<String> name, Optional<String> pattern)
      throws TclException {
    Namespace parent =
        name.isPresent() ? internals.namespace().existing(name.get()) : internals.namespace();
    String relative = pattern.orElse("*");
    String glob = relative.startsWith("::") ? relative : parent.qualify(relative);
    if (Glob.isLiteral(glob)) {
      Namespace named = parent.find(glob);
      boolean isChild =
          named != null && named.parent() == parent && named.qualifiedName().equals(glob);
      return isChild ? List.of(Value.of(glob)) : List.of();
    }
    List<Value> names = new ArrayList<>();
    for (Namespace child : parent.children()) {
      if (pattern.isEmpty() || Glob.matches(glob, child.qualifiedName())) {
        names.add(Value.of(child.qualifiedName()));
      }
    }
    return names;
  }

  @TclCommand("namespace code")
  Value code(InterpInternals internals, Value arg) {
    String script = arg.toString();
    if (script.startsWith(SCOPED_PREFIX) && script.length() > SCOPED_PREFIX.length()) {
      return arg;
    }
    return Value.list(
        Value.of("::namespace"), Value.of("inscope"), Value.of(current(internals)), arg);
  }

  @TclCommand("namespace current")
  String current(InterpInternals internals) {
    return internals.namespace().qualifiedName();
  }

  @TclCommand("namespace delete")
  void delete(InterpInternals internals, Value... names) throws TclException {
    for (Value name : names) {
      if (!exists(internals, name.toString())) {
        String message = "unknown namespace \"" + name + "\" in namespace delete command";
        throw new TclException(message, "TCL", "LOOKUP", "NAMESPACE", name.toString());
      }
    }
    for (Value name : names) {
      // Deleting one may have taken a later one with it.
      Namespace doomed = internals.namespace().find(name.toString());
      if (doomed != null) {
        doomed.delete();
      }
    }
  }

  @TclCommand("namespace eval")
  Step eval(InterpInternals internals, Words words) throws TclException {
    checkScriptWords(words);
    String name = words.get(1).toString();
    if (name.isEmpty() && internals.namespace().parent() != null) {
      String message = "can't create namespace \"\": only global namespace can have empty name";
      throw new TclException(message, "TCL", "OPERATION", "NAMESPACE", "CREATEGLOBAL");
    }
    Namespace namespace = internals.namespace().findOrCreate(name);
    Value script = words.size() == 3 ? words.get(2) : Value.concat(words.from(2));
    return evalIn(internals, namespace, words, script, "eval");
  }

  @TclCommand("namespace inscope")
  Step inscope(InterpInternals internals, Words words) throws TclException {
    checkScriptWords(words);
    Namespace namespace = internals.namespace().existing(words.get(1).toString());
    Value script = words.get(2);
    if (words.size() > 3) {
      script = Value.concat(List.of(script, Value.list(words.from(3))));
    }
    return evalIn(internals, namespace, words, script, "inscope");
  }

  @TclCommand("namespace exists")
  boolean exists(InterpInternals internals, String name) {
    Namespace found = internals.namespace().findNamed(name);
    return found != null && !found.isDeleted();
  }

  @TclCommand("namespace parent")
  String parent(InterpInternals internals, Optional<String> name) throws TclException {
    Namespace parent =
        (name.isPresent() ? internals.namespace().existing(name.get()) : internals.namespace())
            .parent();
    return parent == null ? "" : parent.qualifiedName();
  }

  @TclCommand("namespace path")
  List<Value> path(InterpInternals internals, Optional<List<Value>> pathList) throws TclException {
    if (pathList.isEmpty()) {
      return internals.namespace().path().stream()
          .map(step -> Value.of(step.qualifiedName()))
          .toList();
    }
    List<Namespace> path = new ArrayList<>();
    for (Value name : pathList.get()) {
      path.add(internals.namespace().existing(name.toString()));
    }
    internals.namespace().setPath(path);
    return List.of();
  }

  @TclCommand(value = "namespace qualifiers", pure = true)
  String qualifiers(String string) {
    String holder = Names.holder(string);
    return holder.equals("::") ? "" : holder;
  }

  @TclCommand(value = "namespace tail", pure = true)
  String tail(String string) {
    return Names.tail(string);
  }

  @TclCommand("namespace unknown")
  Value unknown(InterpInternals internals, Optional<Value> script) throws TclException {
    Namespace namespace = internals.namespace();
    if (script.isPresent()) {
      namespace.setUnknownHandler(script.get().asList().isEmpty() ? null : script.get());
      return script.get();
    }
    Value handler = namespace.unknownHandler();
    if (handler != null) {
      return handler;
    }
    return namespace == internals.globalNamespace() ? Value.of("::unknown") : Value.empty();
  }

  @TclCommand("namespace upvar")
  void upvar(InterpInternals internals, Words words) throws TclException {
    if (words.size() % 2 != 0) {
      throw words.wrongArgs(1, "ns ?otherVar myVar ...?");
    }
    Namespace namespace = internals.namespace().existing(words.get(1).toString());
    for (int i = 2; i < words.size(); i += 2) {
      Variable other = namespace.variable(words.get(i).toString());
      internals.variable(words.get(i + 1).toString()).linkTo(other);
    }
  }

  @TclCommand("namespace which")
  String which(InterpInternals internals, Words words) throws TclException {
    int kind = -1;
    if (words.size() == 2) {
      kind = 0;
    } else if (words.size() == 3) {
      kind = Options.find(words.get(1).toString(), "-command", "-variable");
    }
    if (kind < 0) {
      throw words.wrongArgs(1, "?-command? ?-variable? name");
    }
    String name = words.get(words.size() - 1).toString();
    return kind == 0 ? commandName(internals, name) : variableName(internals, name);
  }

  private static String commandName(InterpInternals internals, String name) {
    CommandEntry command = internals.namespace().resolveCommand(name);
    return command == null ? "" : command.qualifiedName();
  }

  private static String variableName(InterpInternals internals, String name) {
    Namespace holder =
        Names.isQualified(name)
            ? internals.namespace().find(Names.holder(name))
            : internals.namespace();
    String tail = Names.tail(name);
    return holder != null && holder.hasVariable(tail) ? holder.qualify(tail) : "";
  }

  private static void checkScriptWords(Words words) throws TclException {
    if (words.size() < 3) {
      throw words.wrongArgs(1, "name arg ?arg...?");
    }
  }

  private static Step evalIn(
      InterpInternals internals, Namespace namespace, Words words, Value script, String how) {
    return internals
        .control()
        .inNamespace(namespace, WordArray.of(words).original(), null, Step.eval(script))
        .then(
            (interp, outcome) ->
                outcome.isOk() ? outcome : outcome.within(describe(namespace, how)));
  }

  private static String describe(Namespace namespace, String how) {
    String name = Strings.abbreviate(namespace.qualifiedName(), QUOTED_NAME_LIMIT);
    return "in namespace " + how + " \"" + name + "\" script";
  }
}
