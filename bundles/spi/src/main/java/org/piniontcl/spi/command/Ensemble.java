package org.piniontcl.spi.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.Words;
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.scope.Namespace;

/** A command that picks another by a subcommand word, as {@code namespace ensemble} describes. */
public final class Ensemble implements Subcommands {
  private final InterpInternals internals;
  private final Namespace namespace;
  private final SubcommandTable table;
  private @Nullable CommandEntry entry;
  private Value parameters = Value.empty();
  private int parameterCount;
  private Value unknownHandler = Value.empty();
  private boolean lookedThrough;

  /** An ensemble of the namespace's exports, which is no command until it is installed. */
  public Ensemble(InterpInternals internals, Namespace namespace) {
    this.internals = internals;
    this.namespace = namespace;
    this.table = new SubcommandTable(namespace);
  }

  /** Makes it a command, which is deleted with the ensemble's namespace. */
  public CommandEntry install(Namespace home, String name) {
    CommandEntry created = home.createCommand(name, this);
    entry = created;
    Teardown teardown = new Teardown();
    created.onDelete(teardown);
    namespace.onDelete(teardown);
    return created;
  }

  /** Its command, unless that is deleted. */
  public @Nullable CommandEntry entry() {
    return entry;
  }

  public Namespace namespace() {
    return namespace;
  }

  public Value map() {
    return table.map();
  }

  /** Takes a dictionary of non-empty lists that start with fully qualified names. */
  public void setMap(Value map) throws TclException {
    table.setMap(map);
    changed();
  }

  /** Adds a subcommand to the map, or with null removes it. */
  void mapSubcommand(String name, @Nullable String implementation) {
    table.put(name, implementation);
    changed();
  }

  boolean hasMap() {
    return table.hasMap();
  }

  public Value subcommands() {
    return table.listed();
  }

  public void setSubcommands(Value names) throws TclException {
    table.setListed(names);
    changed();
  }

  /** The names of the subcommands, whether they are listed, mapped or exported. */
  public List<String> subcommandNames() {
    return List.copyOf(table.names());
  }

  /** The command behind a subcommand or its abbreviation, unless that is given more words. */
  public @Nullable CommandEntry commandOf(String word) {
    Subcommand found = table.find(word);
    return found == null || found.prefix().length != 1 ? null : found.command(namespace);
  }

  public boolean allowsPrefixes() {
    return table.allowsPrefixes();
  }

  public void setAllowsPrefixes(boolean allowed) {
    table.setAllowsPrefixes(allowed);
    changed();
  }

  public Value parameters() {
    return parameters;
  }

  public void setParameters(Value names) throws TclException {
    parameterCount = names.asList().size();
    parameters = parameterCount == 0 ? Value.empty() : names;
    changed();
  }

  public Value unknownHandler() {
    return unknownHandler;
  }

  public void setUnknownHandler(Value prefix) throws TclException {
    unknownHandler = prefix.asList().isEmpty() ? Value.empty() : prefix;
  }

  @Override
  public @Nullable CommandEntry target(String subcommand) {
    // Exports change without telling the ensemble, so only a map can be looked through.
    Subcommand found = parameterCount == 0 ? table.findMapped(subcommand) : null;
    if (found == null || found.prefix().length != 1) {
      return null;
    }
    lookedThrough = true;
    return found.command(namespace);
  }

  @Override
  public Step invoke(Interp interp, Words words) throws TclException {
    return dispatch(WordArray.of(words), true);
  }

  private Step dispatch(WordArray words, boolean mayAskHandler) throws TclException {
    int at = subcommandIndex(words);
    String word = words.get(at).toString();
    Subcommand found = table.find(word);
    if (found == null) {
      if (mayAskHandler && !unknownHandler.toString().isEmpty()) {
        return askHandler(words);
      }
      throw table.unknown(word);
    }
    WordArray spelt =
        found.name().length() == word.length() ? words : words.respell(at, Value.of(found.name()));
    WordArray call = rewrite(spelt, found.prefix());
    CommandEntry command = found.command(namespace);
    return command == null
        ? internals.control().forward(namespace, call)
        : internals.control().forward(command, call);
  }

  private int subcommandIndex(WordArray words) throws TclException {
    if (words.size() < parameterCount + 2) {
      throw words.wrongArgs(
          1, (parameterCount == 0 ? "" : parameters + " ") + "subcommand ?arg ...?");
    }
    return parameterCount + 1;
  }

  /** Puts the prefix in place of the ensemble's name, and drops the subcommand. */
  private WordArray rewrite(WordArray words, Value[] prefix) {
    if (parameterCount == 0) {
      return words.rewrite(2, prefix);
    }
    Value[] head = Arrays.copyOf(prefix, prefix.length + parameterCount);
    System.arraycopy(words.array(), 1, head, prefix.length, parameterCount);
    return words.rewrite(parameterCount + 2, head);
  }

  private Step askHandler(WordArray words) throws TclException {
    List<Value> call = new ArrayList<>(unknownHandler.asList());
    call.add(entry == null ? words.get(0) : Value.of(entry.qualifiedName()));
    call.addAll(words.from(1));
    return Step.invoke(call).then((interp, answer) -> followHandler(words, call, answer));
  }

  private Step followHandler(WordArray words, List<Value> call, Outcome answer)
      throws TclException {
    Value[] prefix = prefixFrom(call, answer);
    if (prefix.length == 0) {
      return dispatch(words, false);
    }
    // The handler may have changed the parameters.
    subcommandIndex(words);
    return internals.control().forward(namespace, rewrite(words, prefix));
  }

  private Value[] prefixFrom(List<Value> call, Outcome answer) throws TclException {
    String context = "(ensemble unknown subcommand handler)";
    if (answer instanceof Completion error && error.code() == Outcome.ERROR) {
      throw error.toException().addContext(context);
    }
    if (!answer.isOk()) {
      String message = "unknown subcommand handler returned bad code: " + nameOf(answer.code());
      throw new TclException(message, "TCL", "ENSEMBLE", "UNKNOWN_RESULT")
          .addContext("result of ensemble unknown subcommand handler: " + Value.list(call));
    }
    if (entry == null) {
      String message = "unknown subcommand handler deleted its ensemble";
      throw new TclException(message, "TCL", "ENSEMBLE", "UNKNOWN_DELETED").addContext(context);
    }
    try {
      return ListValue.from(answer.value()).toArray();
    } catch (TclException notList) {
      throw notList.addContext("while parsing result of ensemble unknown subcommand handler");
    }
  }

  private static String nameOf(int code) {
    return switch (code) {
      case Outcome.RETURN -> "return";
      case Outcome.BREAK -> "break";
      case Outcome.CONTINUE -> "continue";
      default -> Integer.toString(code);
    };
  }

  private void changed() {
    if (lookedThrough) {
      lookedThrough = false;
      internals.invalidateInlinedCommands();
    }
  }

  /** Runs when the command or the namespace goes. A lambda would slow every start-up. */
  private final class Teardown implements Runnable {
    @Override
    public void run() {
      CommandEntry installed = entry;
      entry = null;
      namespace.removeOnDelete(this);
      changed();
      if (installed != null && namespace.isDeleted()) {
        installed.delete();
      }
    }
  }
}
