package org.piniontcl.api.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/**
 * The order in which Tcl lists the keys of an array, or the members of a namespace. The manual
 * leaves it open, but programs and their tests have come to depend on it.
 */
public final class HashOrder {
  private static final int FIRST_BUCKETS = 4;
  private static final int GROWTH = 4;
  private static final int LOAD = 3;

  private HashOrder() {}

  /** Orders keys that are given oldest first. */
  public static List<String> of(Collection<String> keys) {
    return of(keys, keys.size());
  }

  /** Orders the keys of a table that once held {@code peakSize} of them. */
  public static List<String> of(Collection<String> keys, int peakSize) {
    String[] names = keys.toArray(new String[0]);
    int[] hashes = new int[names.length];
    int[] next = new int[names.length];
    int[] buckets = emptyBuckets(FIRST_BUCKETS);
    int removed = Math.max(0, peakSize - names.length);
    for (int i = 0; i < names.length; i++) {
      hashes[i] = hash(names[i]);
      insert(buckets, next, i, hashes[i]);
      while ((i == names.length - 1 ? i + removed : i) + 1 >= buckets.length * LOAD) {
        buckets = grow(buckets, next, hashes);
      }
    }
    List<String> ordered = new ArrayList<>(names.length);
    for (int first : buckets) {
      for (int i = first; i >= 0; i = next[i]) {
        ordered.add(names[i]);
      }
    }
    return ordered;
  }

  /** Which of a power of two of buckets holds the key. */
  public static int bucket(String key, int buckets) {
    return hash(key) & (buckets - 1);
  }

  private static int[] grow(int[] buckets, int[] next, int[] hashes) {
    int[] larger = emptyBuckets(buckets.length * GROWTH);
    for (int first : buckets) {
      for (int i = first; i >= 0; ) {
        int following = next[i];
        insert(larger, next, i, hashes[i]);
        i = following;
      }
    }
    return larger;
  }

  private static void insert(int[] buckets, int[] next, int key, int hash) {
    int bucket = hash & (buckets.length - 1);
    next[key] = buckets[bucket];
    buckets[bucket] = key;
  }

  private static int[] emptyBuckets(int count) {
    int[] buckets = new int[count];
    Arrays.fill(buckets, -1);
    return buckets;
  }

  private static int hash(String key) {
    int hash = 0;
    for (byte unit : key.getBytes(StandardCharsets.UTF_8)) {
      hash = hash * 9 + (unit & 0xff);
    }
    return hash;
  }
}
