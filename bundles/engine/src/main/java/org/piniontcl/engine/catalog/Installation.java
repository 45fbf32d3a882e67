package org.piniontcl.engine.catalog;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.piniontcl.api.Command;
import org.piniontcl.api.CommandToken;
import org.piniontcl.api.Extension;
import org.piniontcl.api.Installer;
import org.piniontcl.api.Interp;
import org.piniontcl.api.InterpFactory;
import org.piniontcl.api.TclException;
import org.piniontcl.spi.binding.AnnotatedCommand;
import org.piniontcl.spi.binding.AnnotatedCommands;
import org.piniontcl.spi.binding.HandleCommand;
import org.piniontcl.spi.command.Ensembles;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.text.Names;

/** All that one extension, or one of its packages, has put into one interpreter. */
final class Installation implements Installer {
  private final InterpInternals internals;
  private final OfferedNames slots;
  private final CatalogEntry listing;
  private final List<OfferedName<?>> offered = new ArrayList<>();
  private final Deque<Runnable> removalActions = new ArrayDeque<>(0);
  private final List<Installation> packages = new ArrayList<>(0);
  private final Set<CommandToken> created = new LinkedHashSet<>(0);
  private Rank rank;
  private boolean askedFor;
  private boolean removed;

  Installation(InterpInternals internals, OfferedNames slots, CatalogEntry listing) {
    this.internals = internals;
    this.slots = slots;
    this.listing = listing;
    this.rank = listing.rank();
  }

  CatalogEntry listing() {
    return listing;
  }

  Rank rank() {
    return rank;
  }

  /** No script is waiting for this, so a failure goes to the log, and the interpreter goes on. */
  void installListed() {
    try {
      if (!internals.isSafe() || listing.extension().isSafe()) {
        listing.extension().install(this);
      }
    } catch (TclException | RuntimeException | Error e) {
      remove();
      log("could not be installed", e);
    }
  }

  /**
   * Installs the contents of one of this extension's packages, all or nothing.
   *
   * @param askedFor whether a script asked for them, which brings back commands that it deleted
   */
  Installation installPackage(Extension contents, boolean askedFor) throws TclException {
    Installation child = new Installation(internals, slots, listing);
    child.askedFor = askedFor;
    try {
      contents.install(child);
    } catch (TclException e) {
      child.remove();
      throw e;
    } catch (RuntimeException | Error e) {
      child.remove();
      log("could not load a package", e);
      throw new TclException(listing.provider() + " could not load a package: " + e);
    }
    packages.removeIf(earlier -> earlier.removed);
    packages.add(child);
    return child;
  }

  void followRank() {
    Rank listed = listing.rank();
    if (listed != rank) {
      rank = listed;
      for (OfferedName<?> slot : List.copyOf(offered)) {
        attempt(slot::refresh);
      }
      List.copyOf(packages).forEach(Installation::followRank);
    }
  }

  void remove() {
    if (removed) {
      return;
    }
    removed = true;
    for (int i = offered.size() - 1; i >= 0 && !internals.isClosed(); i--) {
      OfferedName<?> slot = offered.get(i);
      attempt(() -> slot.withdraw(this));
    }
    offered.clear();
    List<CommandToken> doomed = new ArrayList<>(created);
    // A later handle may rest on an earlier one, as a statement does on its connection.
    for (int i = doomed.size() - 1; i >= 0; i--) {
      attempt(doomed.get(i)::delete);
    }
    List.copyOf(packages).forEach(Installation::remove);
    packages.clear();
    while (!removalActions.isEmpty()) {
      attempt(removalActions.pop()::run);
    }
  }

  @Override
  public Interp interp() {
    return internals;
  }

  @Override
  public void command(String name, Command command) {
    offerCommand(slots.command(name), Objects.requireNonNull(command, "command"));
  }

  @Override
  public void commands(Object annotated) {
    // Checking signatures costs start-up time, and the standard ones have their tests.
    List<AnnotatedCommand> commands =
        listing.isStandard()
            ? AnnotatedCommands.of(annotated)
            : AnnotatedCommands.verified(annotated);
    for (AnnotatedCommand each : commands) {
      boolean hide = internals.isSafe() && !each.safe();
      if (each.path().size() > 1) {
        offerSubcommand(each.path(), each.command(), hide);
      } else {
        String name = each.path().get(0);
        offerCommand(hide ? hiddenSlot(name) : slots.command(name), each.command());
      }
    }
  }

  @Override
  public void providePackage(String name, String version, Extension contents) {
    offer(slots.forPackage(name), new OfferedPackage.Release(version, contents));
  }

  @Override
  public void onRemove(Runnable action) {
    if (removed) {
      attempt(action::run);
    } else {
      removalActions.push(action);
    }
  }

  @Override
  public CommandToken createHandle(String name, Object annotated) {
    Command handle = HandleCommand.of(annotated, internals.isSafe());
    return internals
        .turns()
        .exclusively(
            () ->
                create(
                    inCurrentNamespace(name),
                    handle,
                    annotated instanceof AutoCloseable resource ? resource : () -> {}));
  }

  private String inCurrentNamespace(String name) {
    return Names.isQualified(name) ? name : internals.namespace().qualify(name);
  }

  @Override
  public CommandToken createCommand(String name, Command command, Runnable onDelete) {
    return internals.turns().exclusively(() -> create(name, command, onDelete::run));
  }

  private CommandToken create(String name, Command command, AutoCloseable onDelete) {
    CommandEntry entry = (CommandEntry) internals.createCommand(name, command);
    entry.setProvider(listing.provider());
    created.add(entry);
    entry.onDelete(
        () -> {
          created.remove(entry);
          try {
            onDelete.close();
          } catch (Exception | Error e) {
            log("could not close " + name, e);
          }
        });
    if (removed) {
      entry.delete();
    }
    return entry;
  }

  @Override
  public void mathFunction(String name, Command function) {
    command("tcl::mathfunc::" + name, function);
  }

  @Override
  public InterpFactory factory() {
    return new SiblingFactory(listing, internals);
  }

  /** As in Tcl, the standard {@code tcl::a::b} is hidden as {@code tcl:a:b}. */
  private OfferedCommand hiddenSlot(String name) {
    return slots.command(listing.isStandard() ? name.replace("::", ":") : name).hidden();
  }

  /** As in Tcl, a hidden subcommand stays in its ensemble, where it only refuses. */
  private void offerSubcommand(List<String> path, Command command, boolean hide) {
    String implementation = Ensembles.implementationName(path, listing.isStandard());
    if (hide) {
      String ensemble = path.get(path.size() - 2);
      String shortName = ensemble.substring(ensemble.lastIndexOf(':') + 1);
      String subcommand = path.get(path.size() - 1);
      offerCommand(slots.command("tcl:" + shortName + ":" + subcommand).hidden(), command);
      command(implementation, refusal(shortName, subcommand));
    } else {
      command(implementation, command);
    }
    offer(slots.subcommand(path), implementation);
  }

  private static Command refusal(String ensemble, String subcommand) {
    return (interp, words) -> {
      String message = "not allowed to invoke subcommand " + subcommand + " of " + ensemble;
      throw new TclException(message, "TCL", "SAFE", "SUBCOMMAND");
    };
  }

  private void offerCommand(OfferedCommand slot, Command command) {
    if (askedFor) {
      slot.forgetDeletion();
    }
    offer(slot, command);
  }

  private <T> void offer(OfferedName<T> slot, T content) {
    if (removed) {
      return;
    }
    offered.add(slot);
    try {
      slot.offer(this, content);
    } catch (TclException e) {
      log("could not add to an interpreter", e);
    }
  }

  /** One fault must not leave the rest of an extension behind. */
  private void attempt(Change change) {
    try {
      change.apply();
    } catch (TclException | RuntimeException | Error e) {
      log("failed while it changed hands", e);
    }
  }

  private void log(String what, Throwable cause) {
    String message = listing.provider() + " " + what;
    if (!listing.isNewFault(what + cause.getClass().getName() + cause.getMessage())) {
      return;
    }
    if (cause instanceof TclException error) {
      listing.log().log(message + ": " + error.errorInfo(), null, false);
    } else {
      listing.log().log(message, cause, false);
    }
  }

  private interface Change {
    void apply() throws TclException;
  }
}
