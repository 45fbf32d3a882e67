package org.piniontcl.spi.text;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/**
 * The order in which Tcl lists the keys of an array, or the members of a namespace. The manual
 * leaves it open, but programs and their tests have come to depend on it.
 */
public final class HashOrder {
  public static final int FIRST_BUCKETS = 4;
  public static final int GROWTH = 4;
  public static final int LOAD = 3;
  private static final int LONG_CHAIN = 10;

  private HashOrder() {}

  /** Orders keys that are given oldest first. */
  public static List<String> of(Collection<String> keys) {
    String[] names = keys.toArray(new String[0]);
    int[] hashes = new int[names.length];
    int[] next = new int[names.length];
    int[] buckets = emptyBuckets(FIRST_BUCKETS);

    for (int i = 0; i < names.length; i++) {
      hashes[i] = hash(names[i]);
      insert(buckets, next, i, hashes[i]);
      while (i + 1 >= buckets.length * LOAD) {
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

  /**
   * How keys are spread over the buckets, as {@code array statistics} and {@code dict info} say.
   */
  public static String statistics(Collection<String> keys) {
    int buckets = FIRST_BUCKETS;
    while (keys.size() >= buckets * LOAD) {
      buckets *= GROWTH;
    }
    int[] lengths = new int[buckets];
    long comparisons = 0;
    for (String key : keys) {
      comparisons += ++lengths[bucket(key, buckets)];
    }
    int[] counts = new int[LONG_CHAIN + 1];
    for (int length : lengths) {
      counts[Math.min(length, LONG_CHAIN)]++;
    }
    StringBuilder text =
        new StringBuilder(keys.size() + " entries in table, " + buckets + " buckets\n");
    for (int length = 0; length <= LONG_CHAIN; length++) {
      text.append("number of buckets with ").append(length);
      text.append(length == LONG_CHAIN ? " or more" : "");
      text.append(" entries: ").append(counts[length]).append('\n');
    }
    double average = keys.isEmpty() ? 0 : (double) comparisons / keys.size();
    return text + String.format(Locale.ROOT, "average search distance for entry: %.1f", average);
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
    for (int i = 0; i < key.length(); i++) {
      char unit = key.charAt(i);
      if (unit >= 0x80) {
        return hashOfBytes(key);
      }
      hash = hash * 9 + unit;
    }
    return hash;
  }

  private static int hashOfBytes(String key) {
    int hash = 0;
    for (byte unit : key.getBytes(StandardCharsets.UTF_8)) {
      hash = hash * 9 + (unit & 0xff);
    }
    return hash;
  }
}
