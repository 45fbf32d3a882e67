package org.piniontcl.engine.catalog;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.spi.command.Ensembles;
import org.piniontcl.spi.interp.InterpInternals;

/** A subcommand of an ensemble. Each offer is the name of the command that implements it. */
final class OfferedSubcommand extends OfferedName<String> {
  private final InterpInternals interp;
  private final List<String> path;
  private @Nullable String mapped;

  OfferedSubcommand(InterpInternals interp, List<String> path) {
    this.interp = interp;
    this.path = path;
  }

  @Override
  void refresh() throws TclException {
    Offer<String> winner = winner();
    if (winner != null) {
      mapped = winner.content();
      Ensembles.addSubcommand(interp, path, mapped);
    } else if (mapped != null) {
      mapped = null;
      Ensembles.removeSubcommand(interp, path);
    }
  }
}
