package org.piniontcl.commands.core.interp;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.CommandToken;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.text.HashOrder;
import org.piniontcl.spi.text.Names;

/** The aliases that one interpreter has, by their tokens, and those that lead to it. */
final class Aliases {
  private record Defined(Alias alias, CommandToken command) {}

  private final Node node;
  private final Map<String, Defined> byToken = new LinkedHashMap<>();
  private final Set<CommandToken> incoming = new LinkedHashSet<>();

  Aliases(Node node) {
    this.node = node;
  }

  /** Creates an alias, and gives its token. */
  Value create(String name, Node target, List<Value> prefix) throws TclException {
    InterpInternals interp = node.interp;
    Namespace home =
        Names.isQualified(name)
            ? interp.namespace().findOrCreate(Names.holder(name))
            : interp.globalNamespace();
    String tail = Names.tail(name);
    Alias alias = new Alias(node, target, prefix.toArray(new Value[0]));
    alias.checkLoop(home, tail);
    CommandEntry command = home.createCommand(tail, alias);
    if (target.isDeleted()) {
      // The alias has replaced the very command that kept its target alive.
      command.delete();
      throw new TclException("cannot define or rename alias \"" + tail + "\": interpreter deleted");
    }
    String token = freeToken(name);
    byToken.put(token, new Defined(alias, command));
    target.aliases.incoming.add(command);
    command.onDelete(
        () -> {
          byToken.remove(token);
          target.aliases.incoming.remove(command);
        });
    return Value.of(token);
  }

  /** An alias keeps its token when it is renamed, so the name may be taken. */
  private String freeToken(String name) {
    String token = name;
    while (byToken.containsKey(token)) {
      token = "::" + token;
    }
    return token;
  }

  @Nullable Alias find(String token) {
    Defined defined = byToken.get(token);
    return defined == null ? null : defined.alias;
  }

  /** The words that the alias puts in front; none if there is no such alias. */
  Value describe(String token) {
    Alias alias = find(token);
    return alias == null ? Value.empty() : ListValue.wrap(alias.prefix);
  }

  Value delete(String token) throws TclException {
    Defined defined = byToken.get(token);
    if (defined == null) {
      throw new TclException("alias \"" + token + "\" not found", "TCL", "LOOKUP", "ALIAS", token);
    }
    defined.command.delete();
    return Value.empty();
  }

  Value tokens() {
    return ListValue.ofStrings(HashOrder.of(byToken.keySet()));
  }

  void deleteAll() {
    List.copyOf(incoming).forEach(CommandToken::delete);
    List.copyOf(byToken.values()).forEach(defined -> defined.command.delete());
  }
}
