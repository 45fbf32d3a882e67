package org.piniontcl.commands.data.list;

import java.util.ArrayList;
import java.util.List;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.api.internal.value.StringValue;
import org.piniontcl.parser.internal.LongWork;
import org.piniontcl.spi.text.Substrings;

/** {@code split}. */
final class Splitter {
  /** A split into very many fields is asked to stop once in this many. */
  private static final int POLL_INTERVAL = 1 << 12;

  private Splitter() {}

  static ListValue split(String string, String separators) {
    if (string.isEmpty()) {
      return ListValue.EMPTY;
    }
    if (separators.isEmpty()) {
      return characters(string);
    }
    long set = separators.length() > 1 ? asBits(separators) : 0;
    if (set != 0) {
      return splitAtAny(string, set);
    }
    List<Value> fields = new ArrayList<>();
    int start = 0;
    int end = next(string, start, separators);
    while (end >= 0) {
      fields.add(StringValue.valueOf(string.substring(start, end)));
      start = end + Character.charCount(string.codePointAt(end));
      end = next(string, start, separators);
      pollAt(fields.size());
    }
    fields.add(StringValue.valueOf(string.substring(start)));
    return ListValue.copyOf(fields);
  }

  /** The separators as a bit each, which white space and most punctuation fit; otherwise 0. */
  private static long asBits(String separators) {
    long set = 0;
    for (int i = 0; i < separators.length(); i++) {
      if (separators.charAt(i) >= Long.SIZE) {
        return 0;
      }
      set |= 1L << separators.charAt(i);
    }
    return set;
  }

  /** Finds the separators by arithmetic, as a branch would be mispredicted at every word. */
  private static ListValue splitAtAny(String string, long set) {
    long[] marks = new long[string.length() / Long.SIZE + 1];
    int count = 0;
    for (int block = 0; block < marks.length; block++) {
      marks[block] = marksOf(string, block * Long.SIZE, set);
      count += Long.bitCount(marks[block]);
    }
    Value[] fields = new Value[count + 1];
    int field = 0;
    int start = 0;
    for (int block = 0; block < marks.length; block++) {
      for (long left = marks[block]; left != 0; left &= left - 1) {
        int end = block * Long.SIZE + Long.numberOfTrailingZeros(left);
        fields[field++] = StringValue.valueOf(string.substring(start, end));
        start = end + 1;
      }
      pollAt(block * Long.SIZE + Long.SIZE);
    }
    fields[count] = StringValue.valueOf(string.substring(start));
    return ListValue.wrap(fields);
  }

  /** A bit for each of the next 64 characters that is in the set. */
  private static long marksOf(String string, int from, long set) {
    long marks = 0;
    for (int i = 0; i < Math.min(Long.SIZE, string.length() - from); i++) {
      char c = string.charAt(from + i);
      marks |= ((set >>> c) & ((c - Long.SIZE) >>> 31)) << i;
    }
    return marks;
  }

  private static void pollAt(int count) {
    if ((count & (POLL_INTERVAL - 1)) == 0) {
      LongWork.poll();
    }
  }

  /** Where the next separator is, or -1. */
  private static int next(String string, int from, String separators) {
    if (separators.length() == 1 && !Character.isSurrogate(separators.charAt(0))) {
      return string.indexOf(separators.charAt(0), from);
    }
    int at = from;
    while (at < string.length()) {
      int codePoint = string.codePointAt(at);
      if (Substrings.isAmong(codePoint, separators)) {
        return at;
      }
      at += Character.charCount(codePoint);
    }
    return -1;
  }

  private static ListValue characters(String string) {
    Value[] characters = new Value[string.codePointCount(0, string.length())];
    int at = 0;
    for (int i = 0; i < characters.length; i++) {
      int codePoint = string.codePointAt(at);
      characters[i] = StringValue.ofCodePoint(codePoint);
      pollAt(i + 1);
      at += Character.charCount(codePoint);
    }
    return ListValue.wrap(characters);
  }
}
