package org.piniontcl.commands.oo.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The orders in which the definitions that bear on an object are consulted.
 *
 * <p>Each is a depth-first walk, in which a class comes after its mixins and before its
 * superclasses; whatever is reached through a mixin then moves ahead of all that is not.
 */
final class Linearization {
  /**
   * A class on a walk.
   *
   * @param exported whether the method sought is known to be callable along the path to here
   * @param expanded whether this stands for the class's own definitions, not for all it leads to
   */
  private record Visit(TclClass type, boolean mixedIn, boolean exported, boolean expanded) {
    /** On Java 17 the generated forms of these two keep a record's class loader alive. */
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Visit visit
          && visit.type == type
          && visit.mixedIn == mixedIn
          && visit.exported == exported
          && visit.expanded == expanded;
    }

    @Override
    public int hashCode() {
      return Objects.hash(type, mixedIn, exported, expanded);
    }
  }

  private final TclClass type;
  private final @Nullable TclObject object;

  /** The lineage of an object, or if that is null, of any plain instance of the class. */
  Linearization(TclClass type, @Nullable TclObject object) {
    this.type = type;
    this.object = object;
  }

  @Nullable Definitions own() {
    return object == null ? null : object.definitionsIfAny();
  }

  List<TclClass> objectMixins() {
    return object == null ? List.of() : object.mixins();
  }

  /** The order of a call chain, in which everything comes as late as it can. */
  List<Definitions> callOrder() {
    return callOrder(null);
  }

  /**
   * The order of a call chain, less what is hidden from callers outside the object. On each path
   * the first class to mention the method decides, for itself and for its superclasses.
   *
   * @param publicMethod the method called from outside, or null to hide nothing
   */
  List<Definitions> callOrder(@Nullable String publicMethod) {
    Definitions own = own();
    Visibility ownChoice = own == null ? null : choice(own, publicMethod);
    boolean exported = publicMethod == null || ownChoice == Visibility.PUBLIC;
    Set<Definitions> backward = new LinkedHashSet<>();
    List<Definitions> mixedIn = new ArrayList<>();
    if (ownChoice != Visibility.UNEXPORTED) {
      for (Visit visit : walk(List.of(type), false, exported, publicMethod, true)) {
        (visit.mixedIn ? mixedIn : backward).add(visit.type.definitions);
      }
      if (own != null) {
        backward.add(own);
      }
    }
    backward.addAll(mixedIn);
    for (Visit visit : walk(objectMixins(), true, exported, publicMethod, true)) {
      backward.add(visit.type.definitions);
    }
    for (Visit visit : walk(classMethodSource(), true, true, null, true)) {
      if (!visit.type.classMethods.methods().isEmpty()) {
        backward.add(visit.type.classMethods);
      }
    }
    List<Definitions> order = new ArrayList<>(backward);
    Collections.reverse(order);
    return order;
  }

  private List<TclClass> classMethodSource() {
    TclClass asClass = object == null ? null : object.asClass();
    return asClass == null ? List.of() : List.of(asClass);
  }

  /** The order of filters, in which everything comes as early as it can. */
  List<Definitions> filterOrder() {
    Set<Definitions> order = new LinkedHashSet<>();
    for (Visit visit : walk(objectMixins(), true, true, null, false)) {
      order.add(visit.type.definitions);
    }
    Definitions own = own();
    if (own != null) {
      order.add(own);
    }
    List<Definitions> inherited = new ArrayList<>();
    for (Visit visit : walk(List.of(type), false, true, null, false)) {
      (visit.mixedIn ? order : inherited).add(visit.type.definitions);
    }
    order.addAll(inherited);
    return new ArrayList<>(order);
  }

  /** The order in which lists of methods learn whether each is exported: the object first. */
  List<Definitions> listingOrder() {
    List<Definitions> order = new ArrayList<>();
    Definitions own = own();
    if (own != null) {
      order.add(own);
    }
    for (Visit visit : walk(classMethodSource(), true, true, null, false)) {
      order.add(visit.type.classMethods);
    }
    List<TclClass> roots = new ArrayList<>(List.of(type));
    roots.addAll(objectMixins());
    for (Visit visit : walk(roots, true, true, null, false)) {
      order.add(visit.type.definitions);
    }
    return order;
  }

  private static @Nullable Visibility choice(Definitions definitions, @Nullable String method) {
    Method entry = method == null ? null : definitions.entry(method);
    return entry == null || entry.isPrivate() ? null : entry.visibility();
  }

  /**
   * Lists each class where the walk first meets it. Walking {@code backward} therefore finds the
   * last places without following every path, of which there may be exponentially many.
   */
  private static List<Visit> walk(
      List<TclClass> roots,
      boolean mixedIn,
      boolean exported,
      @Nullable String method,
      boolean backward) {
    List<Visit> found = new ArrayList<>();
    Map<TclClass, Integer> seen = new HashMap<>();
    Deque<Visit> pending = new ArrayDeque<>();
    List<Visit> steps = new ArrayList<>();
    add(steps, roots, mixedIn, exported);
    while (true) {
      for (int i = 0; i < steps.size(); i++) {
        pending.push(steps.get(backward ? i : steps.size() - 1 - i));
      }
      steps.clear();
      Visit visit = pending.poll();
      if (visit == null) {
        return found;
      } else if (visit.expanded) {
        found.add(visit);
      } else if (isNew(visit, seen)) {
        expand(visit, method, steps);
      }
    }
  }

  private static boolean isNew(Visit visit, Map<TclClass, Integer> seen) {
    int way = 1 << ((visit.mixedIn ? 2 : 0) + (visit.exported ? 1 : 0));
    int ways = seen.getOrDefault(visit.type, 0);
    seen.put(visit.type, ways | way);
    return (ways & way) == 0;
  }

  private static void expand(Visit visit, @Nullable String method, List<Visit> steps) {
    add(steps, visit.type.definitions.mixins(), true, visit.exported);
    Visibility choice = visit.exported ? Visibility.PUBLIC : choice(visit.type.definitions, method);
    if (choice != Visibility.UNEXPORTED) {
      steps.add(new Visit(visit.type, visit.mixedIn, visit.exported, true));
      add(steps, visit.type.superclasses(), visit.mixedIn, choice == Visibility.PUBLIC);
    }
  }

  private static void add(
      List<Visit> steps, List<TclClass> classes, boolean mixedIn, boolean exported) {
    for (TclClass next : classes) {
      steps.add(new Visit(next, mixedIn, exported, false));
    }
  }
}
