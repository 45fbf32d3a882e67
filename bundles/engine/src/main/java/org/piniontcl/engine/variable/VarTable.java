package org.piniontcl.engine.variable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Value;
import org.piniontcl.spi.scope.Elements;
import org.piniontcl.spi.scope.Namespace;

/** The variables of a namespace, the elements of an array, or a frame's unnamed locals. */
public final class VarTable extends VarIndex implements Elements {

  /** Up to this many members are simply counted. */
  private static final int FEW = 64;

  /** The {@link Namespace} or array {@link Var} that it belongs to. */
  private final @Nullable Object owner;

  private int peakSize;
  private @Nullable BucketOrder order;

  /** Once a large table has been asked its size: the members that may be without a value. */
  private @Nullable Set<Var> maybeUnset;

  private @Nullable Value defaultValue;
  private @Nullable Object searches;

  /** False spares a procedure's return the walk over its arrays. */
  boolean everTraced;

  /** Set when its namespace can no longer be found by name. */
  public boolean cutOff;

  public VarTable(@Nullable Object owner) {
    this.owner = owner;
  }

  boolean isArray() {
    return owner instanceof Var;
  }

  @Nullable Var array() {
    return owner instanceof Var array ? array : null;
  }

  /** The full name of a member, if it lives in a namespace. */
  public @Nullable String qualify(String member) {
    if (owner instanceof Namespace namespace) {
      return namespace.qualify(member);
    }
    String array = owner instanceof Var v && v.home != null ? v.home.qualify(v.name) : null;
    return array == null ? null : array + "(" + member + ")";
  }

  public boolean isInNamespace() {
    return owner instanceof Namespace
        || (owner instanceof Var array && array.home != null && array.home.isInNamespace());
  }

  public @Nullable Var find(String name, boolean create) {
    return create ? make(name) : get(name);
  }

  public Var make(String name) {
    Var member = get(name);
    return member != null ? member : create(name);
  }

  private Var create(String name) {
    Var member = new Var(name, this);
    add(member);
    if (order != null) {
      order.add(member, count());
    }
    noteUnset(member);
    peakSize = Math.max(peakSize, count());
    searches = null;
    return member;
  }

  /** Unsets an element for which no trace runs. */
  public void unsetUntraced(Var element) {
    searches = null;
    element.value = null;
    noteUnset(element);
    element.tidy();
  }

  void remove(Var member) {
    drop(member);
    if (order != null) {
      order.remove(member);
    }
    member.flags |= Var.GONE;
  }

  public List<Var> inOrder() {
    return order().all(count());
  }

  private BucketOrder order() {
    if (order == null) {
      order = new BucketOrder(members(), peakSize);
    }
    return order;
  }

  void noteUnset(Var member) {
    if (maybeUnset != null) {
      maybeUnset.add(member);
      // By now counting afresh is no slower.
      maybeUnset = maybeUnset.size() > count() ? null : maybeUnset;
    }
  }

  /** The members in the order that their traces should run in. */
  List<Var> forDeletion() {
    return everTraced ? inOrder() : members();
  }

  public void deleteAll(Interp interp) {
    while (count() > 0) {
      for (Var member : forDeletion()) {
        member.hold();
        member.discard(interp, Objects.requireNonNullElse(qualify(member.name), member.name));
        remove(member);
      }
    }
  }

  @Override
  public List<String> keys() {
    List<String> keys = new ArrayList<>(count());
    for (Var member : inOrder()) {
      if (member.isSet()) {
        keys.add(member.name);
      }
    }
    return keys;
  }

  @Override
  public Iterator<String> search() {
    BucketOrder chains = order();
    return new Iterator<>() {
      private @Nullable Var next = chains.first();

      @Override
      public boolean hasNext() {
        while (next != null && !next.isSet()) {
          next = chains.after(next);
        }
        return next != null;
      }

      @Override
      public String next() {
        Var found = hasNext() ? next : null;
        if (found == null) {
          throw new NoSuchElementException();
        }
        next = chains.after(found);
        return found.name;
      }
    };
  }

  @Override
  public Value @Nullable [] untracedPairs() {
    if (runsTraces()) {
      return null;
    }
    Value[] pairs = new Value[2 * count()];
    int used = 0;
    for (Var member : inOrder()) {
      if (member.value != null) {
        pairs[used++] = Value.of(member.name);
        pairs[used++] = member.value;
      }
    }
    return used == pairs.length ? pairs : Arrays.copyOf(pairs, used);
  }

  @Override
  public boolean setUntraced(String key, Value value) {
    if (runsTraces()) {
      return false;
    }
    Var member = make(key);
    if (member.isPlain()) {
      member.value = value;
    }
    return member.isPlain();
  }

  private boolean runsTraces() {
    return everTraced || (owner instanceof Var array && array.has(Var.TRACED));
  }

  @Override
  public boolean contains(String key) {
    Var member = get(key);
    return member != null && member.isSet();
  }

  @Override
  public int size() {
    if (count() <= FEW) {
      return countSet();
    }
    Set<Var> unset = new HashSet<>();
    for (Var member : maybeUnset != null ? maybeUnset : members()) {
      if (!member.isSet() && !member.has(Var.GONE)) {
        unset.add(member);
      }
    }
    maybeUnset = unset;
    return count() - unset.size();
  }

  @Override
  public @Nullable Value defaultValue() {
    return defaultValue;
  }

  @Override
  public void setDefaultValue(@Nullable Value value) {
    defaultValue = value;
  }

  @Override
  public @Nullable Object searches() {
    return searches;
  }

  @Override
  public void setSearches(@Nullable Object current) {
    searches = current;
  }
}
