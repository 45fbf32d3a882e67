package org.piniontcl.engine.catalog;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.internal.Core;
import org.piniontcl.api.internal.command.Ensembles;

/** A subcommand of an ensemble. Each offer is the name of the command that implements it. */
final class SubcommandSlot extends Slot<String> {
  private final Core core;
  private final List<String> path;
  private @Nullable String mapped;

  SubcommandSlot(Core core, List<String> path) {
    this.core = core;
    this.path = path;
  }

  @Override
  void refresh() throws TclException {
    Offer<String> winner = winner();
    if (winner != null) {
      mapped = winner.content();
      Ensembles.addSubcommand(core, path, mapped);
    } else if (mapped != null) {
      mapped = null;
      Ensembles.removeSubcommand(core, path);
    }
  }
}
