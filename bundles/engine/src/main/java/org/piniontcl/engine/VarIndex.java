package org.piniontcl.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Variables by name, in the order of their arrival. A variable is its own hash entry, and a few
 * need no hashing at all: a JDK map would double the memory of an array, and its cache misses.
 */
class VarIndex {
  private static final @Nullable Var[] NONE = {};
  private static final int FIRST_CAPACITY = 4;

  /** Up to this capacity, searching costs less than hashing. */
  private static final int SMALL = 8;

  private static final int SPREAD = 0x9E3779B9;

  /** A removed member leaves a gap, until the array is made anew. */
  private @Nullable Var[] arrivals = NONE;

  private @Nullable Var[] buckets = NONE;
  private int used;
  private int count;

  final @Nullable Var get(String name) {
    int hash = name.hashCode();
    if (buckets.length == 0) {
      for (int i = 0; i < used; i++) {
        Var member = arrivals[i];
        if (member != null && member.hash == hash && member.name.equals(name)) {
          return member;
        }
      }
      return null;
    }
    Var member = buckets[bucket(hash)];
    while (member != null && !(member.hash == hash && member.name.equals(name))) {
      member = member.nextInBucket;
    }
    return member;
  }

  private int bucket(int hash) {
    return (hash * SPREAD) >>> (Integer.numberOfLeadingZeros(buckets.length) + 1);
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
    member.nextInBucket = null;
    if (buckets.length > 0) {
      int bucket = bucket(member.hash);
      member.nextInBucket = buckets[bucket];
      buckets[bucket] = member;
    }
  }

  private void rebuild() {
    @Nullable Var[] old = arrivals;
    int capacity = Math.max(FIRST_CAPACITY, Integer.highestOneBit(count + count / 2) * 2);
    @Nullable Var[] newArrivals = new Var[capacity];
    buckets = capacity > SMALL ? new Var[capacity] : NONE;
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
    if (buckets.length > 0) {
      unchain(member);
    }
    if (count < used / SMALL) {
      rebuild();
    }
  }

  private void unchain(Var member) {
    int bucket = bucket(member.hash);
    Var before = Objects.requireNonNull(buckets[bucket]);
    if (before == member) {
      buckets[bucket] = member.nextInBucket;
    } else {
      while (before.nextInBucket != member) {
        before = Objects.requireNonNull(before.nextInBucket);
      }
      before.nextInBucket = member.nextInBucket;
    }
    member.nextInBucket = null;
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
