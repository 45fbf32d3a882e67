package org.piniontcl.regex.syntax;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A set of code points. Unicode classes stay symbolic, as general categories, so that a pattern
 * never pays for listing them.
 */
public final class CharSet {
  static final CharSet ANY = new Builder().build(true);
  static final CharSet ANY_BUT_NEWLINE = new Builder().add('\n').build(true);

  /** Sorted, disjoint ranges: the first code point of each, then the one after its last. */
  private final int[] bounds;

  /** One bit for each {@link Character#getType} that is included. */
  private final int categories;

  private final boolean negated;

  private CharSet(int[] bounds, int categories, boolean negated) {
    this.bounds = bounds;
    this.categories = categories;
    this.negated = negated;
  }

  static CharSet of(int codePoint, boolean noCase) {
    return noCase
        ? new Builder().addAllCases(codePoint, codePoint).build(false)
        : new CharSet(new int[] {codePoint, codePoint + 1}, 0, false);
  }

  public boolean contains(int codePoint) {
    if (categories != 0 && (categories >>> Character.getType(codePoint) & 1) != 0) {
      return !negated;
    }
    int index = Arrays.binarySearch(bounds, codePoint);
    int boundsPassed = index >= 0 ? index + 1 : -index - 1;
    return (boundsPassed % 2 == 1) != negated;
  }

  /** The set's only member, or -1 if it has several. */
  public int single() {
    return isListed() && bounds.length == 2 && bounds[1] == bounds[0] + 1 ? bounds[0] : -1;
  }

  /** Whether every member is certain to be below {@code limit}. */
  boolean isBelow(int limit) {
    return isListed() && (bounds.length == 0 || bounds[bounds.length - 1] <= limit);
  }

  private boolean isListed() {
    return !negated && categories == 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CharSet set
        && categories == set.categories
        && negated == set.negated
        && Arrays.equals(bounds, set.bounds);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(bounds) * 31 + (negated ? ~categories : categories);
  }

  /** Collects the members of a set in any order. */
  static final class Builder {
    /** Letters with more than one case all lie in the first two planes. */
    private static final int LAST_CASED = 0x1FFFF;

    private long[] ranges = new long[4];
    private int count;
    private int categories;

    Builder add(int codePoint) {
      return add(codePoint, codePoint);
    }

    Builder add(int first, int last) {
      if (count == ranges.length) {
        ranges = Arrays.copyOf(ranges, count * 2);
      }
      ranges[count++] = (long) first << Integer.SIZE | (last + 1);
      return this;
    }

    Builder addAllCases(int first, int last) {
      for (int c = first; c <= Math.min(last, LAST_CASED); c++) {
        addIfOutside(Character.toLowerCase(c), first, last);
        addIfOutside(Character.toUpperCase(c), first, last);
        addIfOutside(Character.toTitleCase(c), first, last);
      }
      return add(first, last);
    }

    private void addIfOutside(int codePoint, int first, int last) {
      if (codePoint < first || codePoint > last) {
        add(codePoint);
      }
    }

    Builder addCategories(int mask) {
      categories |= mask;
      return this;
    }

    CharSet build(boolean negated) {
      Arrays.sort(ranges, 0, count);
      int[] bounds = new int[count * 2];
      int size = 0;
      for (int i = 0; i < count; i++) {
        int first = (int) (ranges[i] >>> Integer.SIZE);
        int end = (int) ranges[i];
        if (size > 0 && first <= bounds[size - 1]) {
          bounds[size - 1] = Math.max(bounds[size - 1], end);
        } else {
          bounds[size++] = first;
          bounds[size++] = end;
        }
      }
      return new CharSet(Arrays.copyOf(bounds, size), categories, negated);
    }
  }
}
