package org.piniontcl.spi.command;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.DictValue;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.spi.scope.Exports;
import org.piniontcl.spi.scope.Namespace;

/** Which subcommands an {@link Ensemble} has: those listed, else mapped, else exported. */
final class SubcommandTable {
  private final Namespace namespace;
  private final Map<String, Subcommand> byWord = new HashMap<>();
  private DictValue targets = DictValue.EMPTY;
  private Value map = Value.empty();
  private Set<String> listedNames = Set.of();
  private Value listed = Value.empty();
  private boolean allowsPrefixes = true;
  private boolean followsExports = true;
  private int exportsVersion;

  SubcommandTable(Namespace namespace) {
    this.namespace = namespace;
  }

  Value map() {
    return map;
  }

  boolean hasMap() {
    return targets.size() > 0;
  }

  void setMap(Value dictionary) throws TclException {
    targets = DictValue.from(dictionary);
    map = hasMap() ? dictionary : Value.empty();
    reset();
  }

  void put(String name, @Nullable String implementation) {
    targets =
        implementation == null
            ? targets.remove(Value.of(name))
            : targets.put(Value.of(name), ListValue.wrap(Value.of(implementation)));
    map = targets;
    reset();
  }

  Value listed() {
    return listed;
  }

  void setListed(Value names) throws TclException {
    Set<String> distinct = new HashSet<>();
    for (Value name : names.asList()) {
      distinct.add(name.toString());
    }
    listedNames = distinct;
    listed = distinct.isEmpty() ? Value.empty() : names;
    reset();
  }

  boolean allowsPrefixes() {
    return allowsPrefixes;
  }

  void setAllowsPrefixes(boolean allowed) {
    allowsPrefixes = allowed;
    reset();
  }

  /** The subcommand that a word names or, if that is allowed, abbreviates. */
  @Nullable Subcommand find(String word) {
    if (followsExports && exportsVersion != namespace.version()) {
      exportsVersion = namespace.version();
      byWord.clear();
    }
    Subcommand found = byWord.get(word);
    return found != null ? found : findAnew(word);
  }

  /** The subcommand of exactly this name, if the map has it. */
  @Nullable Subcommand findMapped(String name) {
    return targets.get(name) != null && has(name) ? find(name) : null;
  }

  /** The error for a word that {@link #find} does not know. */
  TclException unknown(String word) {
    List<String> names = new ArrayList<>(new TreeSet<>(names()));
    String message;
    if (names.isEmpty()) {
      message =
          "unknown subcommand \""
              + word
              + "\": namespace "
              + namespace.qualifiedName()
              + " does not export any commands";
    } else {
      int last = names.size() - 1;
      names.set(last, (last > 0 ? "or " : "") + names.get(last));
      message =
          (allowsPrefixes ? "unknown or ambiguous" : "unknown")
              + " subcommand \""
              + word
              + "\": must be "
              + String.join(", ", names);
    }
    return new TclException(message, "TCL", "LOOKUP", "SUBCOMMAND", word);
  }

  private void reset() {
    followsExports = listedNames.isEmpty() && !hasMap();
    byWord.clear();
  }

  private @Nullable Subcommand findAnew(String word) {
    String name = has(word) ? word : allowsPrefixes ? expand(word) : null;
    if (name == null) {
      return null;
    }
    Subcommand found = new Subcommand(name, prefixOf(name));
    byWord.put(word, found);
    return found;
  }

  private Value[] prefixOf(String name) {
    Value target = targets.get(name);
    if (target == null) {
      return new Value[] {Value.of(followsExports ? namespace.qualify(name) : name)};
    }
    try {
      return ListValue.from(target).toArray();
    } catch (TclException notList) {
      throw new IllegalStateException("the map was checked when it was set", notList);
    }
  }

  private @Nullable String expand(String prefix) {
    String only = null;
    for (String name : names()) {
      if (name.startsWith(prefix)) {
        if (only != null) {
          return null;
        }
        only = name;
      }
    }
    return only;
  }

  private boolean has(String name) {
    if (followsExports) {
      return namespace.command(name) != null && Exports.includes(namespace, name);
    }
    return listedNames.isEmpty() ? targets.get(name) != null : listedNames.contains(name);
  }

  Collection<String> names() {
    if (followsExports) {
      return Exports.of(namespace);
    }
    return listedNames.isEmpty() ? targets.entries().keySet() : listedNames;
  }
}
