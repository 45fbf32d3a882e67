package org.piniontcl.spi.text;

import org.piniontcl.parser.internal.LongWork;

/**
 * The searches of {@link String}, whose worst case is the product of two lengths. Where both are
 * long, these can be stopped.
 */
public final class Substrings {
  /** The JDK finds a needle this short in one quick pass. Of a longer one it finds the start. */
  private static final int SHORT_NEEDLE = 16;

  private Substrings() {}

  public static int indexOf(String text, String needle, int from) {
    return isQuick(text, needle) ? text.indexOf(needle, from) : search(text, needle, from, 1);
  }

  public static int lastIndexOf(String text, String needle, int from) {
    return isQuick(text, needle) ? text.lastIndexOf(needle, from) : search(text, needle, from, -1);
  }

  /** Whether a character is one of a set, for a caller that asks of each character of a text. */
  public static boolean isAmong(int codePoint, String set) {
    LongWork.pollIfLong(set);
    return set.indexOf(codePoint) >= 0;
  }

  private static boolean isQuick(String text, String needle) {
    return needle.length() <= SHORT_NEEDLE
        || (long) text.length() * needle.length() <= LongWork.QUANTUM;
  }

  private static int search(String text, String needle, int from, int step) {
    String start = needle.substring(0, SHORT_NEEDLE);
    long work = 0;
    for (int at = from; ; at += step) {
      at = step > 0 ? text.indexOf(start, at) : text.lastIndexOf(start, at);
      if (at < 0 || text.startsWith(needle, at)) {
        return at;
      }
      work = LongWork.count(work, needle.length());
    }
  }
}
