package org.piniontcl.engine.variable;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Variables by name, in the order of their arrival. A JDK map would double the memory of an array,
 * and its cache misses: here a search touches no variable but the one that it finds.
 */
public class VarIndex {
  private static final @Nullable Var[] NONE = {};
  private static final int[] NO_INDEX = {};
  private static final int FIRST_CAPACITY = 4;

  /** Up to this capacity, searching costs less than hashing. */
  private static final int SMALL = 8;

  private static final int SPREAD = 0x9E3779B9;

  /** A removed member leaves a gap, until the array is made anew. */
  private @Nullable Var[] arrivals = NONE;

  /** Open addressing, at most half full: a tag, and beneath it a place in the arrivals plus one. */
  private int[] index = NO_INDEX;

  private int used;
  private int count;

  final @Nullable Var get(String name) {
    int hash = name.hashCode();
    if (index.length == 0) {
      for (int i = 0; i < used; i++) {
        Var member = arrivals[i];
        if (member != null && member.hash == hash && member.name.equals(name)) {
          return member;
        }
      }
      return null;
    }
    for (int probe = start(hash); index[probe] != 0; probe = (probe + 1) & (index.length - 1)) {
      if ((index[probe] & -index.length) == tag(hash)) {
        Var member = memberAt(probe);
        if (member != null && member.name.equals(name)) {
          return member;
        }
      }
    }
    return null;
  }

  /** The variable that arrived at this place, if it is still there. */
  public final @Nullable Var at(int arrival) {
    return arrival < used ? arrivals[arrival] : null;
  }

  private int start(int hash) {
    return (hash * SPREAD) >>> (Integer.numberOfLeadingZeros(index.length) + 1);
  }

  /** As much of the hash as there is room for. */
  private int tag(int hash) {
    return hash * index.length;
  }

  private @Nullable Var memberAt(int probe) {
    return arrivals[(index[probe] & (index.length - 1)) - 1];
  }

  /** Adds a variable whose name is not here. */
  final void add(Var member) {
    if (used == arrivals.length) {
      rebuild();
    }
    member.hash = member.name.hashCode();
    place(member);
    count++;
  }

  private void place(Var member) {
    member.arrival = used;
    arrivals[used++] = member;
    if (index.length > 0) {
      int probe = start(member.hash);
      while (index[probe] != 0 && memberAt(probe) != null) {
        probe = (probe + 1) & (index.length - 1);
      }
      index[probe] = tag(member.hash) | used;
    }
  }

  private void rebuild() {
    @Nullable Var[] old = arrivals;
    int capacity = Math.max(FIRST_CAPACITY, Integer.highestOneBit(count + count / 2) * 2);
    @Nullable Var[] newArrivals = new Var[capacity];
    index = capacity > SMALL ? new int[capacity * 2] : NO_INDEX;
    arrivals = newArrivals;
    used = 0;
    for (Var member : old) {
      if (member != null) {
        place(member);
      }
    }
  }

  /** Removes a variable, if it is still here. */
  final void drop(Var member) {
    if (member.arrival >= used || arrivals[member.arrival] != member) {
      return;
    }
    arrivals[member.arrival] = null;
    count--;

    if (count < used / SMALL) {
      rebuild();
    }
  }

  final int count() {
    return count;
  }

  /** The variables, oldest first, in a new list. */
  final List<Var> members() {
    List<Var> members = new ArrayList<>(count);
    for (int i = 0; i < used; i++) {
      Var member = arrivals[i];
      if (member != null) {
        members.add(member);
      }
    }
    return members;
  }

  final int countSet() {
    int set = 0;
    for (int i = 0; i < used; i++) {
      Var member = arrivals[i];
      set += member != null && member.isSet() ? 1 : 0;
    }
    return set;
  }
}
