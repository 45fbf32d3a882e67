package org.piniontcl.engine.catalog;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Command;
import org.piniontcl.api.TclException;
import org.piniontcl.spi.catalog.CommandOffers.State;
import org.piniontcl.spi.command.Ensemble;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.text.Names;

/**
 * A command's name. What a script does to the command holds for whichever offer wins later: it
 * stays renamed, hidden or deleted, and a procedure that has its name is left alone.
 */
final class OfferedCommand extends OfferedName<Command> {
  private final InterpInternals interp;
  private final OfferedNames slots;
  private final String offeredName;

  /** Where the command was last seen: a qualified name, or the name it is hidden under. */
  private String name;

  private boolean hidden;
  private boolean deletedByScript;
  private @Nullable CommandEntry entry;
  private @Nullable Offer<Command> shown;
  private @Nullable Ensemble displaced;

  OfferedCommand(InterpInternals interp, OfferedNames slots, String qualifiedName) {
    this.interp = interp;
    this.slots = slots;
    this.offeredName = qualifiedName;
    this.name = qualifiedName;
  }

  /** Makes this the slot of a hidden command, unless the command is there already. */
  OfferedCommand hidden() {
    if (entry == null && name.equals(offeredName)) {
      hidden = true;
      name = Names.tail(offeredName);
    }
    return this;
  }

  /** Lets the command come back although a script deleted it. */
  void forgetDeletion() {
    observe();
    deletedByScript = false;
  }

  @Override
  void refresh() throws TclException {
    observe();
    Offer<Command> winner = winner();
    if (entry == null) {
      if (winner != null && !deletedByScript) {
        claim(winner);
      }
    } else if (winner == null || (displaced != null && !outranksEnsemble(winner))) {
      release(entry);
    } else if (winner != shown) {
      entry.setCommand(winner.content());
      show(entry, winner);
    }
  }

  /** What has become of an offer. */
  State stateOf(Offer<Command> offer) {
    if (offer != winner()) {
      return State.SHADOWED;
    }
    if (entry != null && !entry.isDeleted() && entry.command() == offer.content()) {
      if (entry.isHidden()) {
        return State.HIDDEN;
      }
      return entry.qualifiedName().equals(offeredName) ? State.ACTIVE : State.RENAMED;
    }
    CommandEntry occupant = occupant();
    if (occupant == null) {
      return State.DELETED;
    }
    boolean outranked =
        occupant.command() instanceof Ensemble && slots.ensembleOwner(offeredName) != null;
    return outranked ? State.SHADOWED : State.REPLACED;
  }

  /** Whether one of the offers has taken the name from an ensemble. */
  boolean displacesEnsemble() {
    return displaced != null;
  }

  /** Catches up with what scripts have done to the command. */
  private void observe() {
    if (entry == null || shown == null) {
      return;
    }
    if (entry.isDeleted() || entry.command() != shown.content()) {
      deletedByScript = occupant() == null;
      forget();
    } else {
      hidden = entry.isHidden();
      name = hidden ? entry.name() : entry.qualifiedName();
    }
  }

  private void claim(Offer<Command> winner) throws TclException {
    CommandEntry occupant = occupant();
    if (occupant == null) {
      show(create(winner.content()), winner);
    } else if (occupant.command() instanceof Ensemble ensemble && outranksEnsemble(winner)) {
      displaced = ensemble;
      occupant.setCommand(winner.content());
      show(occupant, winner);
    }
  }

  private void release(CommandEntry place) {
    Ensemble ensemble = displaced;
    forget();
    if (ensemble == null) {
      place.delete();
      return;
    }
    place.setCommand(ensemble);
    Installation owner = slots.ensembleOwner(offeredName);
    if (owner != null) {
      credit(place, owner.listing());
    }
  }

  /** Nobody offers an ensemble such as {@code string}: it ranks as the best of its subcommands. */
  private boolean outranksEnsemble(Offer<Command> offer) {
    Installation owner = slots.ensembleOwner(offeredName);
    return owner != null && offer.owner().rank().beats(owner.rank());
  }

  private @Nullable CommandEntry occupant() {
    if (hidden) {
      return interp.hiddenCommands().find(name);
    }
    Namespace holder = interp.globalNamespace().find(Names.holder(name));
    return holder == null ? null : holder.command(Names.tail(name));
  }

  private CommandEntry create(Command command) throws TclException {
    Namespace global = interp.globalNamespace();
    if (!hidden) {
      return global.findOrCreate(Names.holder(name)).createCommand(Names.tail(name), command);
    }
    // Only a command in a namespace can be hidden, so it borrows a free name for a moment.
    String borrowed = name;
    while (global.command(borrowed) != null) {
      borrowed += "_";
    }
    CommandEntry created = global.createCommand(borrowed, command);
    interp.hiddenCommands().hide(created, name);
    return created;
  }

  private void show(CommandEntry place, Offer<Command> offer) {
    entry = place;
    shown = offer;
    credit(place, offer.owner().listing());
  }

  private void credit(CommandEntry place, CatalogEntry listing) {
    place.setProvider(listing.provider());
    if (listing.isStandard() && name.equals(offeredName)) {
      place.markStandard();
    }
  }

  private void forget() {
    entry = null;
    shown = null;
    displaced = null;
  }
}
