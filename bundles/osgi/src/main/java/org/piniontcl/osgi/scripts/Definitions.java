package org.piniontcl.osgi.scripts;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Step;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.CommandEntry;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.service.PackageOffers;

/** The commands and namespaces that a package's script makes, less those of what it requires. */
final class Definitions implements PackageOffers.Watcher {
  /** What appears here was loaded on first use by Tcl itself, or goes with its object. */
  private static final Set<String> NOT_OWNED = Set.of("::tcl", "::oo");

  /** A package may add to these, although they lie within the others. */
  private static final List<String> EXTENSIBLE = List.of("::tcl::mathfunc");

  private final InterpInternals interp;
  private final List<Object> made = new ArrayList<>();
  private final Set<Object> before = Collections.newSetFromMap(new IdentityHashMap<>());
  private int pauses;

  /** Starts to take note. */
  Definitions(InterpInternals interp) {
    this.interp = interp;
    before.addAll(everything());
  }

  @Override
  public Step requiring(Step work) {
    pause();
    return work.then(
        (in, outcome) -> {
          if (--pauses == 0) {
            before.addAll(everything());
          }
          return outcome;
        });
  }

  void pause() {
    if (pauses++ == 0) {
      everything().stream().filter(each -> !before.contains(each)).forEach(made::add);
      before.clear();
    }
  }

  /** A namespace stays if others have since put commands or namespaces in it. */
  void delete() {
    for (Object each : made) {
      if (each instanceof CommandEntry command) {
        command.delete();
      }
    }
    for (int i = made.size() - 1; i >= 0; i--) {
      if (made.get(i) instanceof Namespace namespace
          && namespace.commandNames().isEmpty()
          && namespace.children().isEmpty()) {
        namespace.delete();
      }
    }
    made.clear();
  }

  /** Each namespace comes before its children. */
  private List<Object> everything() {
    List<Object> all = new ArrayList<>();
    Deque<Namespace> pending = new ArrayDeque<>(List.of(interp.globalNamespace()));
    EXTENSIBLE.forEach(
        name -> Optional.ofNullable(interp.globalNamespace().find(name)).ifPresent(pending::add));
    while (!pending.isEmpty()) {
      Namespace namespace = pending.remove();
      if (!NOT_OWNED.contains(namespace.qualifiedName())) {
        all.add(namespace);
        namespace.commandNames().stream()
            .map(namespace::command)
            .filter(Definitions::isOwnable)
            .forEach(all::add);
        pending.addAll(namespace.children());
      }
    }
    return all;
  }

  /** A Java object's handle is shared by all who have that object. */
  private static boolean isOwnable(@Nullable CommandEntry command) {
    return command != null && !command.name().startsWith("java0x");
  }
}
