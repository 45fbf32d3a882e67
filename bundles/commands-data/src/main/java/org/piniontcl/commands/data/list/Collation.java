package org.piniontcl.commands.data.list;

import org.piniontcl.parser.internal.LongWork;

/**
 * The orders of strings that {@code lsort} and {@code lsearch} know, beside that of code points.
 */
final class Collation {
  /** Longer keys would seldom spare a comparison. */
  private static final int KEY_LENGTH = 64;

  private Collation() {}

  /** The string as {@code -nocase} compares it. */
  static String foldCase(String string) {
    LongWork.pollIfLong(string);
    if (isFolded(string)) {
      return string;
    }
    StringBuilder folded = new StringBuilder(string.length());
    int at = 0;
    while (at < string.length()) {
      int codePoint = string.codePointAt(at);
      folded.appendCodePoint(Character.toLowerCase(codePoint));
      at += Character.charCount(codePoint);
    }
    return folded.toString();
  }

  private static boolean isFolded(String string) {
    for (int i = 0; i < string.length(); i++) {
      char c = string.charAt(i);
      if (c >= 'A' && (c <= 'Z' || c > '~')) {
        return false;
      }
    }
    return true;
  }

  /**
   * The order of {@code -dictionary}: runs of digits count as numbers, and the first difference in
   * case or in leading zeros only breaks a tie.
   */
  static int compareAsDictionary(String a, String b) {
    int tieBreak = 0;
    int i = 0;
    int j = 0;
    while (i < a.length() && j < b.length()) {
      int x = a.codePointAt(i);
      int y = b.codePointAt(j);
      int order;
      int tie;
      if (isDigit(x) && isDigit(y)) {
        int aEnd = endOfDigits(a, i);
        int bEnd = endOfDigits(b, j);
        order = compareNumerals(a, skipZeros(a, i, aEnd), aEnd, b, skipZeros(b, j, bEnd), bEnd);
        tie = (aEnd - i) - (bEnd - j);
        i = aEnd;
        j = bEnd;
      } else {
        order = x == y ? 0 : Character.toLowerCase(x) - Character.toLowerCase(y);
        tie = x == y ? 0 : compareCase(x, y);
        i += Character.charCount(x);
        j += Character.charCount(y);
      }
      if (order != 0) {
        return order;
      }
      tieBreak = tieBreak != 0 ? tieBreak : tie;
    }
    int longer = (a.length() - i) - (b.length() - j);
    return longer != 0 ? longer : tieBreak;
  }

  /**
   * For a string without surrogate pairs: a key whose plain order never contradicts that of {@code
   * -dictionary}, though it may have more ties.
   */
  static String dictionaryKey(String text) {
    StringBuilder key = new StringBuilder();
    appendDictionaryKey(key, text);
    return key.substring(0, Math.min(key.length(), KEY_LENGTH));
  }

  private static void appendDictionaryKey(StringBuilder key, String text) {
    int at = 0;
    while (at < text.length() && key.length() < KEY_LENGTH) {
      if (isDigit(text.charAt(at))) {
        int end = endOfDigits(text, at);
        int start = skipZeros(text, at, end);
        key.append('0').append((char) Math.min(end - start, KEY_LENGTH));
        if (end - start >= KEY_LENGTH) {
          return;
        }
        key.append(text, start, end);
        at = end;
      } else {
        key.append(Character.toLowerCase(text.charAt(at++)));
      }
    }
  }

  private static int compareCase(int x, int y) {
    if (Character.isUpperCase(x) && Character.isLowerCase(y)) {
      return -1;
    }
    return Character.isLowerCase(x) && Character.isUpperCase(y) ? 1 : 0;
  }

  private static int compareNumerals(String a, int aFrom, int aTo, String b, int bFrom, int bTo) {
    int order = (aTo - aFrom) - (bTo - bFrom);
    for (int k = 0; order == 0 && aFrom + k < aTo; k++) {
      order = a.charAt(aFrom + k) - b.charAt(bFrom + k);
    }
    return order;
  }

  private static int skipZeros(String text, int from, int to) {
    int at = from;
    while (at < to && text.charAt(at) == '0') {
      at++;
    }
    return at;
  }

  private static int endOfDigits(String text, int from) {
    int at = from;
    while (at < text.length() && isDigit(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }
}
