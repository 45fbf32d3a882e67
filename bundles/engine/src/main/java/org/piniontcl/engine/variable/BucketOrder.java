package org.piniontcl.engine.variable;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.spi.text.HashOrder;

/**
 * The members of a table, chained in the buckets that {@link HashOrder} describes. A table makes
 * one when its order is first asked for and then keeps it up to date, so a search starts at once.
 */
final class BucketOrder {
  private @Nullable Var[] buckets = new Var[HashOrder.FIRST_BUCKETS];

  /** No bucket before this one has a member. */
  private int firstUsed;

  /** The members are given oldest first, and the table once held {@code peakSize} of them. */
  BucketOrder(List<Var> members, int peakSize) {
    int count = 0;
    for (Var member : members) {
      add(member, ++count);
    }
    makeRoom(peakSize);
  }

  /** Adds a member, with which the table has this many. */
  void add(Var member, int count) {
    insert(member);
    makeRoom(count);
  }

  private void insert(Var member) {
    int bucket = HashOrder.bucket(member.name, buckets.length);
    member.nextInBucket = buckets[bucket];
    buckets[bucket] = member;
    firstUsed = Math.min(firstUsed, bucket);
  }

  private void makeRoom(int count) {
    while (count >= (long) buckets.length * HashOrder.LOAD) {
      @Nullable Var[] old = buckets;
      buckets = new Var[old.length * HashOrder.GROWTH];
      for (Var first : old) {
        for (Var member = first; member != null; ) {
          Var next = member.nextInBucket;
          insert(member);
          member = next;
        }
      }
    }
  }

  /** The member keeps its link, in case a search is about to pass it. */
  void remove(Var member) {
    int bucket = HashOrder.bucket(member.name, buckets.length);
    if (buckets[bucket] == member) {
      buckets[bucket] = member.nextInBucket;
      return;
    }
    for (Var before = buckets[bucket]; before != null; before = before.nextInBucket) {
      if (before.nextInBucket == member) {
        before.nextInBucket = member.nextInBucket;
        return;
      }
    }
  }

  @Nullable Var first() {
    while (firstUsed < buckets.length && buckets[firstUsed] == null) {
      firstUsed++;
    }
    return firstFrom(firstUsed);
  }

  @Nullable Var after(Var member) {
    return member.nextInBucket != null
        ? member.nextInBucket
        : firstFrom(HashOrder.bucket(member.name, buckets.length) + 1);
  }

  private @Nullable Var firstFrom(int start) {
    for (int bucket = start; bucket < buckets.length; bucket++) {
      if (buckets[bucket] != null) {
        return buckets[bucket];
      }
    }
    return null;
  }

  List<Var> all(int count) {
    List<Var> members = new ArrayList<>(count);
    for (int bucket = firstUsed; members.size() < count && bucket < buckets.length; bucket++) {
      for (Var member = buckets[bucket]; member != null; member = member.nextInBucket) {
        members.add(member);
      }
    }
    return members;
  }
}
