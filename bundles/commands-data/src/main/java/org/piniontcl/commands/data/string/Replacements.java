package org.piniontcl.commands.data.string;

import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.api.internal.value.Sizes;
import org.piniontcl.parser.internal.LongWork;
import org.piniontcl.spi.text.Substrings;

/** The keys of a {@code string map}, chained by their first character. */
final class Replacements {
  private static final int MAX_BUCKETS = 256;

  private final ListValue pairs;
  private final boolean ignoreCase;
  private final String[] keys;

  /** A bit for each first character, modulo 64: most of the text needs no more than this test. */
  private final long initials;

  // Both hold a key's number plus one, so that 0 ends a chain.
  private final int[] buckets;
  private final int[] next;

  /** The most characters that are compared at one place. */
  private final long keysLength;

  /** Those of a map, which keeps them for its next use. */
  static Replacements of(ListValue pairs, boolean ignoreCase) {
    if (pairs.form() instanceof Replacements known && known.ignoreCase == ignoreCase) {
      return known;
    }
    Replacements made = new Replacements(pairs, ignoreCase);
    pairs.setForm(made);
    return made;
  }

  private Replacements(ListValue pairs, boolean ignoreCase) {
    this.pairs = pairs;
    this.ignoreCase = ignoreCase;
    keys = new String[pairs.size() / 2];
    next = new int[keys.length];
    buckets = new int[Math.min(MAX_BUCKETS, Integer.highestOneBit(keys.length * 2 + 1))];
    long seen = 0;
    long length = 0;
    for (int i = keys.length - 1; i >= 0; i--) {
      String key = comparable(pairs.get(2 * i).toString());
      keys[i] = key;
      length += key.length();
      if (!key.isEmpty()) {
        seen |= 1L << key.charAt(0);
        int bucket = key.charAt(0) & (buckets.length - 1);
        next[i] = buckets[bucket];
        buckets[bucket] = i + 1;
      }
    }
    initials = seen;
    keysLength = length;
  }

  Value apply(Value string) throws TclException {
    String text = string.toString();
    String subject = comparable(text);
    StringBuilder out = null;
    int copied = 0;
    long work = 0;
    int at = nextCandidate(subject, 0);
    while (at < subject.length()) {
      work = LongWork.count(work, keysLength);
      int key = keyAt(subject, at);
      if (key >= 0) {
        out = out == null ? new StringBuilder(text.length() + 16) : out;
        String replacement = pairs.get(2 * key + 1).toString();
        long needed = (long) out.length() + (at - copied) + replacement.length();
        if (needed > out.capacity()) {
          Sizes.checkString(needed + text.length() - at);
        }
        out.append(text, copied, at).append(replacement);
        copied = at + keys[key].length();
      }
      at = nextCandidate(subject, key >= 0 ? copied : at + 1);
    }
    return out == null ? string : Value.of(out.append(text, copied, text.length()).toString());
  }

  private String comparable(String text) {
    return ignoreCase ? Case.fold(text) : text;
  }

  private int nextCandidate(String subject, int from) {
    if (keys.length == 1 && !keys[0].isEmpty()) {
      int found = Substrings.indexOf(subject, keys[0], from);
      return found < 0 ? subject.length() : found;
    }
    int at = from;
    while (at < subject.length() && (initials >>> subject.charAt(at) & 1) == 0) {
      at++;
    }
    return at;
  }

  private int keyAt(String subject, int at) {
    int link = buckets[subject.charAt(at) & (buckets.length - 1)];
    while (link != 0 && !subject.startsWith(keys[link - 1], at)) {
      link = next[link - 1];
    }
    return link - 1;
  }
}
