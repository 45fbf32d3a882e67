package org.piniontcl.commands.data.list;

import java.util.Arrays;
import org.piniontcl.api.TclException;
import org.piniontcl.spi.interp.InterpInternals;

/**
 * A stable sort of the numbers of some keys. Unlike the JDK's, it takes an order that can fail, and
 * one that contradicts itself, as a script's may.
 */
final class MergeSort {
  /** Compares the keys with two numbers. */
  @FunctionalInterface
  interface Order {
    int compare(int a, int b) throws TclException;

    /** Whether a script sees the comparisons, which must then be those that Tcl makes. */
    default boolean isObservable() {
      return false;
    }
  }

  private static final int SAFE_POINT_MASK = 0xff;
  private static final int FEW = 8;

  private final InterpInternals interp;
  private final Order order;
  private final boolean decreasing;
  private final boolean unique;
  private final int[] items;
  private final long[] ranks;
  private final int[] left;
  private final long[] leftRanks;
  private int comparisons;

  private MergeSort(
      InterpInternals interp, long[] ranks, Order order, boolean decreasing, boolean unique) {
    this.ranks = ranks;
    this.interp = interp;
    this.order = order;
    this.decreasing = decreasing;
    this.unique = unique;
    items = new int[ranks.length];
    for (int i = 0; i < items.length; i++) {
      items[i] = i;
    }
    left = new int[Integer.highestOneBit(ranks.length)];
    leftRanks = new long[left.length];
  }

  /**
   * The numbers of the keys in order; if unique, only the last of equal ones.
   *
   * @param ranks one for each key, which it uses up. The order is asked only where they are equal.
   */
  static int[] sort(
      InterpInternals interp, long[] ranks, Order order, boolean decreasing, boolean unique)
      throws TclException {
    MergeSort sorter = new MergeSort(interp, ranks, order, decreasing, unique);
    int kept = sorter.sort(0, ranks.length);
    return kept == ranks.length ? sorter.items : Arrays.copyOf(sorter.items, kept);
  }

  /** Sorts a run, and tells how many items are left at its start. */
  private int sort(int start, int count) throws TclException {
    if (count <= 1) {
      return count;
    }
    if (count <= FEW && !unique && !order.isObservable()) {
      insert(start, start + count);
      return count;
    }
    int half = Integer.highestOneBit(count - 1);
    int leftCount = sort(start, half);
    int rightCount = sort(start + half, count - half);
    return merge(start, leftCount, start + half, start + half + rightCount);
  }

  /** Sorts a short run by insertion. */
  private void insert(int start, int end) throws TclException {
    for (int next = start + 1; next < end; next++) {
      int item = items[next];
      long rank = ranks[next];
      int at = next;
      while (at > start && follows(items[at - 1], ranks[at - 1], item, rank)) {
        items[at] = items[at - 1];
        ranks[at] = ranks[at - 1];
        at--;
      }
      items[at] = item;
      ranks[at] = rank;
    }
  }

  private boolean follows(int item, long rank, int other, long otherRank) throws TclException {
    int comparison = rank != otherRank ? Long.compare(rank, otherRank) : compare(item, other);
    return decreasing ? comparison < 0 : comparison > 0;
  }

  private int compare(int a, int b) throws TclException {
    if ((++comparisons & SAFE_POINT_MASK) == 0) {
      interp.safePoint();
    }
    return order.compare(a, b);
  }

  private int merge(int start, int leftCount, int rightStart, int rightEnd) throws TclException {
    System.arraycopy(items, start, left, 0, leftCount);
    System.arraycopy(ranks, start, leftRanks, 0, leftCount);
    int out = start;
    int l = 0;
    int r = rightStart;
    while (l < leftCount && r < rightEnd) {
      if ((++comparisons & SAFE_POINT_MASK) == 0) {
        interp.safePoint();
      }
      long leftRank = leftRanks[l];
      long rightRank = ranks[r];
      // 1 or 0, and no branch on it: it is as often one as the other.
      int right = (decreasing ? leftRank < rightRank : leftRank > rightRank) ? 1 : 0;
      if (leftRank == rightRank) {
        int comparison = order.compare(left[l], items[r]);
        right = (decreasing ? comparison < 0 : comparison > 0) ? 1 : 0;
        if (comparison == 0 && unique) {
          ranks[out] = rightRank;
          items[out++] = items[r++];
          l++;
          continue;
        }
      }
      ranks[out] = leftRank + ((rightRank - leftRank) & -right);
      items[out++] = left[l] + ((items[r] - left[l]) & -right);
      r += right;
      l += 1 - right;
    }
    out = copy(left, leftRanks, l, leftCount, out);
    return copy(items, ranks, r, rightEnd, out) - start;
  }

  private int copy(int[] fromItems, long[] fromRanks, int from, int to, int out) {
    for (int i = from; i < to; i++) {
      items[out + i - from] = fromItems[i];
      ranks[out + i - from] = fromRanks[i];
    }
    return out + to - from;
  }
}
