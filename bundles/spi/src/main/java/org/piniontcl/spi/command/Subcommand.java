package org.piniontcl.spi.command;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.scope.Namespace;

/** One subcommand of an {@link Ensemble}: the words that it stands for, and their command. */
final class Subcommand {
  private final String name;
  private final Value[] prefix;
  private @Nullable CommandEntry command;
  private @Nullable Namespace home;
  private int homeVersion;

  Subcommand(String name, Value... prefix) {
    this.name = name;
    this.prefix = prefix;
  }

  String name() {
    return name;
  }

  /** The words that replace the ensemble's name and the subcommand's, to be read only. */
  Value[] prefix() {
    return prefix;
  }

  /** The command that the prefix calls from the ensemble's namespace. */
  @Nullable CommandEntry command(Namespace from) {
    if (home != null && home.version() == homeVersion && !home.isDeleted()) {
      return command;
    }
    String word = prefix[0].toString();
    CommandEntry found = from.resolveCommand(word);
    // Any other command could be shadowed without a change to its own namespace.
    if (found != null && (word.startsWith("::") || found.namespace() == from)) {
      home = found.namespace();
      homeVersion = home.version();
      command = found;
    } else {
      home = null;
      command = null;
    }
    return found;
  }
}
