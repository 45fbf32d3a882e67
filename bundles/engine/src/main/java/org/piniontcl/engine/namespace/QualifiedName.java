package org.piniontcl.engine.namespace;

import org.jspecify.annotations.Nullable;
import org.piniontcl.engine.variable.Var;
import org.piniontcl.spi.text.Names;

/**
 * An absolute name, with the namespace, command and variable that it last led to. Each is checked
 * when it is used, so nothing has to invalidate it.
 */
public final class QualifiedName {
  final QualifiedNames cache;
  private final String text;
  private final String tail;

  /** Whether it has a parenthesis, and so may name an element rather than a variable. */
  public final boolean mayBeElement;

  private @Nullable NamespaceNode holder;
  private @Nullable NamespaceNode namespace;
  private @Nullable Var variable;
  private @Nullable NamespaceCommand command;

  /** The holder's version when the command was found. */
  private int commandVersion;

  QualifiedName(QualifiedNames cache, String text, String tail, @Nullable NamespaceNode holder) {
    this.cache = cache;
    this.text = text;
    this.tail = tail;
    this.holder = holder;
    this.mayBeElement = text.indexOf('(') >= 0;
  }

  public @Nullable NamespaceNode namespace() {
    if (namespace == null || !namespace.isReachable()) {
      namespace = cache.global.walk(text, false);
    }
    return namespace;
  }

  public @Nullable NamespaceCommand command() {
    NamespaceNode home = holder();
    if (home == null) {
      return null;
    }
    if (command == null || commandVersion != home.version()) {
      command = home.command(tail);
      commandVersion = home.version();
    }
    return command;
  }

  public @Nullable Var variable(boolean create) {
    if (variable == null || !variable.isReachable()) {
      NamespaceNode home = holder();
      variable = home == null ? null : home.variables.find(tail, create);
    }
    return variable;
  }

  private @Nullable NamespaceNode holder() {
    if (holder == null || !holder.isReachable()) {
      holder = cache.get(Names.holder(text)).namespace();
      command = null;
    }
    return holder;
  }
}
