package org.piniontcl.regex.syntax;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Sorts code points into classes whose members no set in the pattern tells apart, so that a state
 * needs one transition for each class. ASCII is sorted at once, and the rest as it is met.
 */
public final class Alphabet {
  public static final int ASCII = 128;

  private static final int PAGE_BITS = 8;
  private static final int PAGE_SIZE = 1 << PAGE_BITS;

  /** The class of each ASCII character. */
  public final byte[] ascii = new byte[ASCII];

  public final int asciiClassCount;

  private final List<CharSet> sets;
  private final Map<BitSet, Integer> wideClasses = new HashMap<>();

  /** One more than the class of each other code point. A reader that sees 0 takes the lock. */
  private volatile int[] @Nullable [] pages = new int[0][];

  public Alphabet(List<CharSet> sets) {
    this.sets = sets;
    int count = 1;
    for (CharSet set : sets) {
      count = refine(set, count);
    }
    asciiClassCount = count;
  }

  /** Splits each class that lies partly in the set, and returns the new number of classes. */
  private int refine(CharSet set, int count) {
    if (set.single() >= ASCII) {
      return count;
    }
    int[] renumbered = new int[count * 2];
    int newCount = 0;
    for (int c = 0; c < ASCII; c++) {
      int half = ascii[c] * 2 + (set.contains(c) ? 1 : 0);
      if (renumbered[half] == 0) {
        renumbered[half] = ++newCount;
      }
      ascii[c] = (byte) (renumbered[half] - 1);
    }
    return newCount;
  }

  /** The class of a code point beyond ASCII. These are numbered apart from the ASCII classes. */
  public int wideClassOf(int codePoint) {
    int[] @Nullable [] known = pages;
    int pageNumber = codePoint >> PAGE_BITS;
    int[] page = pageNumber < known.length ? known[pageNumber] : null;
    int entry = page == null ? 0 : page[codePoint % PAGE_SIZE];
    return entry != 0 ? entry - 1 : classify(codePoint);
  }

  private synchronized int classify(int codePoint) {
    BitSet members = new BitSet();
    for (int i = 0; i < sets.size(); i++) {
      members.set(i, sets.get(i).contains(codePoint));
    }
    int fresh = wideClasses.size();
    int wideClass = Objects.requireNonNullElse(wideClasses.putIfAbsent(members, fresh), fresh);
    int pageNumber = codePoint >> PAGE_BITS;
    if (pageNumber >= pages.length) {
      pages = Arrays.copyOf(pages, pageNumber + 1);
    }
    int[] page = pages[pageNumber];
    if (page == null) {
      page = new int[PAGE_SIZE];
      pages[pageNumber] = page;
    }
    page[codePoint % PAGE_SIZE] = wideClass + 1;
    return wideClass;
  }
}
