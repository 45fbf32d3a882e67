package org.piniontcl.engine;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.internal.Names;

/** Remembers where fully qualified names led, which libraries build all the time. */
final class AbsoluteNames {
  private static final int SIZE = 256;

  private final @Nullable String[] names = new String[SIZE];
  private final @Nullable Var[] variables = new Var[SIZE];
  private final @Nullable NamespaceNode[] namespaces = new NamespaceNode[SIZE];
  private @Nullable NamespaceNode lastHolder;

  @Nullable NamespaceNode namespace(String name) {
    NamespaceNode known = namespaces[place(name)];
    return known != null && name.equals(known.qualifiedName()) && known.isReachable()
        ? known
        : null;
  }

  @Nullable Var variable(String name) {
    int place = place(name);
    Var known = variables[place];
    return known != null && name.equals(names[place]) && known.isReachable() ? known : null;
  }

  /** The namespace that a qualified name is in, which is often that of the name before. */
  @Nullable NamespaceNode holderOf(String name, NamespaceNode current) {
    NamespaceNode last = lastHolder;
    if (last != null && last.isReachable()) {
      String prefix = last.qualifiedName();
      if (name.lastIndexOf(':') == prefix.length() + 1
          && name.charAt(prefix.length()) == ':'
          && name.startsWith(prefix)) {
        return last;
      }
    }
    String holder = Names.holder(name);
    NamespaceNode found = current.find(holder);
    if (found != null && holder.equals(found.qualifiedName())) {
      lastHolder = found;
    }
    return found;
  }

  void remember(NamespaceNode namespace) {
    namespaces[place(namespace.qualifiedName())] = namespace;
  }

  void remember(String name, Var variable) {
    names[place(name)] = name;
    variables[place(name)] = variable;
  }

  private static int place(String name) {
    return name.hashCode() & (SIZE - 1);
  }
}
