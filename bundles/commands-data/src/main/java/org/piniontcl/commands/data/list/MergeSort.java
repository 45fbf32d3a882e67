package org.piniontcl.commands.data.list;

import java.util.Arrays;
import org.piniontcl.api.TclException;
import org.piniontcl.api.internal.Core;

/**
 * A stable sort of the numbers of some keys. Unlike the JDK's, it takes an order that can fail, and
 * one that contradicts itself, as a script's may.
 */
final class MergeSort {
  /** Compares the keys with two numbers. */
  @FunctionalInterface
  interface Order {
    int compare(int a, int b) throws TclException;
  }

  private static final int SAFE_POINT_MASK = 0xff;

  private final Core core;
  private final Order order;
  private final boolean decreasing;
  private final boolean unique;
  private final int[] items;
  private final int[] left;
  private int comparisons;

  private MergeSort(Core core, int count, Order order, boolean decreasing, boolean unique) {
    this.core = core;
    this.order = order;
    this.decreasing = decreasing;
    this.unique = unique;
    items = new int[count];
    Arrays.setAll(items, i -> i);
    left = new int[Integer.highestOneBit(count)];
  }

  /** The numbers below {@code count} in order; if unique, only the last of equal ones. */
  static int[] sort(Core core, int count, Order order, boolean decreasing, boolean unique)
      throws TclException {
    MergeSort sorter = new MergeSort(core, count, order, decreasing, unique);
    int kept = sorter.sort(0, count);
    return kept == count ? sorter.items : Arrays.copyOf(sorter.items, kept);
  }

  /** Sorts a run, and tells how many items are left at its start. */
  private int sort(int start, int count) throws TclException {
    if (count <= 1) {
      return count;
    }
    int half = Integer.highestOneBit(count - 1);
    int leftCount = sort(start, half);
    int rightCount = sort(start + half, count - half);
    return merge(start, leftCount, start + half, start + half + rightCount);
  }

  private int merge(int start, int leftCount, int rightStart, int rightEnd) throws TclException {
    System.arraycopy(items, start, left, 0, leftCount);
    int out = start;
    int l = 0;
    int r = rightStart;
    while (l < leftCount && r < rightEnd) {
      if ((++comparisons & SAFE_POINT_MASK) == 0) {
        core.safePoint();
      }
      int comparison = order.compare(left[l], items[r]);
      if (comparison == 0 && unique) {
        l++;
        items[out++] = items[r++];
      } else {
        boolean rightFirst = decreasing ? comparison < 0 : comparison > 0;
        items[out++] = rightFirst ? items[r++] : left[l++];
      }
    }
    while (l < leftCount) {
      items[out++] = left[l++];
    }
    while (r < rightEnd) {
      items[out++] = items[r++];
    }
    return out - start;
  }
}
