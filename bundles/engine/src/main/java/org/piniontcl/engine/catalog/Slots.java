package org.piniontcl.engine.catalog;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Command;
import org.piniontcl.api.internal.CommandEntry;
import org.piniontcl.api.internal.CommandOffers;
import org.piniontcl.api.internal.Core;
import org.piniontcl.api.internal.command.Ensemble;

/** One interpreter's slots. An empty one stays, since it remembers what scripts did with it. */
final class Slots implements CommandOffers {
  private final Core core;
  private final Map<String, CommandSlot> commands = new HashMap<>(1024);
  private final Map<List<String>, SubcommandSlot> subcommands = new HashMap<>(512);
  private final Map<String, PackageSlot> packages = new HashMap<>();

  Slots(Core core) {
    this.core = core;
  }

  /** The slot of a command whose name is relative to the global namespace. */
  CommandSlot command(String name) {
    return commands.computeIfAbsent(qualify(name), key -> new CommandSlot(core, this, key));
  }

  SubcommandSlot subcommand(List<String> path) {
    return subcommands.computeIfAbsent(path, key -> new SubcommandSlot(core, key));
  }

  PackageSlot forPackage(String name) {
    return packages.computeIfAbsent(name, key -> new PackageSlot(core, key));
  }

  /** The best of those that offer subcommands of this command, if any does. */
  @Nullable Installation ensembleOwner(String qualifiedName) {
    Installation best = null;
    for (Map.Entry<List<String>, SubcommandSlot> each : subcommands.entrySet()) {
      Slot.Offer<String> offer = each.getValue().winner();
      if (offer != null
          && qualify(each.getKey().get(0)).equals(qualifiedName)
          && (best == null || offer.owner().rank().beats(best.rank()))) {
        best = offer.owner();
      }
    }
    return best;
  }

  @Override
  public List<Offer> list() {
    Set<Offer> offers = new LinkedHashSet<>();
    commands.forEach(
        (name, slot) -> {
          for (Slot.Offer<Command> offer : slot.offers()) {
            offers.add(describe(name, offer.owner(), slot.stateOf(offer)));
          }
        });
    subcommands.forEach(
        (path, slot) -> {
          String name = qualify(path.get(0));
          for (Slot.Offer<String> offer : slot.offers()) {
            State state = offer == slot.winner() ? stateOfEnsemble(name) : State.SHADOWED;
            String shown = offer == slot.winner() ? name : qualify(String.join(" ", path));
            offers.add(describe(shown, offer.owner(), state));
          }
        });
    return offers.stream()
        .sorted(
            Comparator.comparing(Offer::name)
                .thenComparing(offer -> offer.state() == State.SHADOWED)
                .thenComparing(Offer::ranking, Comparator.reverseOrder())
                .thenComparing(Offer::provider))
        .toList();
  }

  private State stateOfEnsemble(String name) {
    CommandSlot rival = commands.get(name);
    if (rival != null && rival.displacesEnsemble()) {
      return State.SHADOWED;
    }
    CommandEntry occupant = core.globalNamespace().resolveCommand(name);
    if (occupant == null) {
      return State.DELETED;
    }
    return occupant.command() instanceof Ensemble ? State.ACTIVE : State.REPLACED;
  }

  private static Offer describe(String name, Installation owner, State state) {
    return new Offer(name, owner.listing().provider(), owner.rank().ranking(), state);
  }

  void clear() {
    commands.clear();
    subcommands.clear();
    packages.clear();
  }

  private static String qualify(String name) {
    return name.startsWith("::") ? name : "::" + name;
  }
}
