package org.piniontcl.engine.catalog;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Command;
import org.piniontcl.spi.binding.AnnotatedCommand;
import org.piniontcl.spi.catalog.CommandOffers;
import org.piniontcl.spi.command.Ensemble;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.CommandEntry;

/** One interpreter's slots. An empty one stays, since it remembers what scripts did with it. */
final class OfferedNames implements CommandOffers {
  private final InterpInternals interp;
  private final Map<String, OfferedCommand> commands = new HashMap<>(1024);
  private final Map<List<String>, OfferedSubcommand> subcommands = new HashMap<>(512);
  private final Map<String, OfferedPackage> packages = new HashMap<>();

  OfferedNames(InterpInternals interp) {
    this.interp = interp;
  }

  /** The slot of a command whose name is relative to the global namespace. */
  OfferedCommand command(String name) {
    return commands.computeIfAbsent(qualify(name), key -> new OfferedCommand(interp, this, key));
  }

  OfferedSubcommand subcommand(List<String> path) {
    return subcommands.computeIfAbsent(path, key -> new OfferedSubcommand(interp, key));
  }

  OfferedPackage forPackage(String name) {
    return packages.computeIfAbsent(name, key -> new OfferedPackage(interp, key));
  }

  /** The best of those that offer subcommands of this command, if any does. */
  @Nullable Installation ensembleOwner(String qualifiedName) {
    Installation best = null;
    for (Map.Entry<List<String>, OfferedSubcommand> each : subcommands.entrySet()) {
      OfferedName.Offer<String> offer = each.getValue().winner();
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
          for (OfferedName.Offer<Command> offer : slot.offers()) {
            offers.add(describe(name, offer.owner(), slot.stateOf(offer), helpOf(offer.content())));
          }
        });
    subcommands.forEach(
        (path, slot) -> {
          String name = qualify(path.get(0));
          for (OfferedName.Offer<String> offer : slot.offers()) {
            State state = offer == slot.winner() ? stateOfEnsemble(name) : State.SHADOWED;
            String shown = offer == slot.winner() ? name : qualify(String.join(" ", path));
            offers.add(describe(shown, offer.owner(), state, ""));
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
    OfferedCommand rival = commands.get(name);
    if (rival != null && rival.displacesEnsemble()) {
      return State.SHADOWED;
    }
    CommandEntry occupant = interp.globalNamespace().resolveCommand(name);
    if (occupant == null) {
      return State.DELETED;
    }
    return occupant.command() instanceof Ensemble ? State.ACTIVE : State.REPLACED;
  }

  private static Offer describe(String name, Installation owner, State state, String help) {
    return new Offer(name, owner.listing().provider(), owner.rank().ranking(), state, help);
  }

  private static String helpOf(Command command) {
    return command instanceof AnnotatedCommand method ? method.help() : "";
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
