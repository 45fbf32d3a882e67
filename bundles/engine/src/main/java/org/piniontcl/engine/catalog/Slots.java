package org.piniontcl.engine.catalog;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.internal.Core;

/** One interpreter's slots. An empty one stays, since it remembers what scripts did with it. */
final class Slots {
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

  void clear() {
    commands.clear();
    subcommands.clear();
    packages.clear();
  }

  private static String qualify(String name) {
    return name.startsWith("::") ? name : "::" + name;
  }
}
