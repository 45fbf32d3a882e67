package org.piniontcl.spi.text;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.Inlined;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.parser.internal.LongWork;

/** The patterns of {@code string match}, in time proportional to pattern times text at worst. */
public final class Glob {
  private static final int NO_MATCH = -1;
  private static final int WORK_BETWEEN_SAFE_POINTS = 1 << 16;

  private static final int FIRST_PIECE = 64;
  private static final int ASCII = 0x80;

  /** How a match ended: before the end of the text, which then makes no difference, or at it. */
  private enum Verdict {
    MATCH_EARLY,
    MISMATCH_EARLY,
    MATCH,
    MISMATCH
  }

  private Glob() {}

  public static boolean matches(String pattern, String text) {
    return matches(pattern, text, false);
  }

  /** For a caller that has no interpreter at hand. A long match is {@link LongWork}. */
  public static boolean matches(String pattern, String text, boolean ignoreCase) {
    try {
      return matches(null, pattern, text, ignoreCase);
    } catch (TclException stopped) {
      throw new IllegalStateException("stopped without an interpreter", stopped);
    }
  }

  /** Comes to the interpreter's safe points, if the match is a long one. */
  public static boolean matches(
      @Nullable Stoppable interp, String pattern, String text, boolean ignoreCase)
      throws TclException {
    Verdict verdict = match(interp, pattern, text, ignoreCase);
    return verdict == Verdict.MATCH_EARLY || verdict == Verdict.MATCH;
  }

  /** As for a string, but of a buffer that is growing it copies no more than it must read. */
  public static boolean matches(
      @Nullable Stoppable interp, String pattern, Value text, boolean ignoreCase)
      throws TclException {
    return Strings.isBuffer(text)
        ? matchesBuffer(interp, pattern, text, ignoreCase)
        : matches(interp, pattern, text.toString(), ignoreCase);
  }

  private static boolean matchesBuffer(
      @Nullable Stoppable interp, String pattern, Value text, boolean ignoreCase)
      throws TclException {
    int length = Strings.length(text);
    if (pattern.startsWith("*") && pattern.indexOf('*', 1) < 0) {
      Value ending = Strings.substring(text, Math.max(0, length - pattern.length()), length);
      return matches(interp, pattern, ending.toString(), ignoreCase);
    }
    for (int piece = FIRST_PIECE; piece < length / 4; piece *= 4) {
      Verdict verdict =
          match(interp, pattern, Strings.substring(text, 0, piece).toString(), ignoreCase);
      if (verdict == Verdict.MATCH_EARLY || verdict == Verdict.MISMATCH_EARLY) {
        return verdict == Verdict.MATCH_EARLY;
      }
    }
    return matches(interp, pattern, text.toString(), ignoreCase);
  }

  private static Verdict match(
      @Nullable Stoppable interp, String pattern, String text, boolean ignoreCase)
      throws TclException {
    long work = 0;
    int p = ignoreCase ? 0 : literalStart(pattern, text);
    int t = p;
    // Only the last star ever needs to take more: it can take whatever an earlier one could.
    int afterStar = NO_MATCH;
    int starEnd = 0;
    while (t < text.length()) {
      if (p < pattern.length() && pattern.charAt(p) == '*') {
        afterStar = ++p;
        starEnd = t;
        if (p == pattern.length()) {
          return Verdict.MATCH_EARLY;
        }
        continue;
      }
      int c = text.codePointAt(t);
      p = matchOne(pattern, p, fold(c, ignoreCase), ignoreCase);
      if (p != NO_MATCH) {
        t += Character.charCount(c);
      } else if (afterStar == NO_MATCH) {
        return Verdict.MISMATCH_EARLY;
      } else {
        p = afterStar;
        starEnd = nextCandidate(pattern.charAt(p), text, starEnd, ignoreCase);
        t = starEnd;
        work += pattern.length();
        if (work > WORK_BETWEEN_SAFE_POINTS) {
          work = 0;
          if (interp == null) {
            LongWork.poll();
          } else {
            interp.safePoint();
          }
        }
      }
    }
    while (p < pattern.length() && pattern.charAt(p) == '*') {
      p++;
    }
    return p == pattern.length() ? Verdict.MATCH : Verdict.MISMATCH;
  }

  /** How many ordinary characters the two begin with alike. Most of most patterns is that. */
  private static int literalStart(String pattern, String text) {
    int limit = Math.min(pattern.length(), text.length());
    int at = 0;
    while (at < limit) {
      char c = pattern.charAt(at);
      if (c != text.charAt(at) || isSpecial(c) || Character.isSurrogate(c)) {
        break;
      }
      at++;
    }
    return at;
  }

  /** Whether the pattern matches only the text that it spells. */
  public static boolean isLiteral(String pattern) {
    for (int i = 0; i < pattern.length(); i++) {
      if (isSpecial(pattern.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isSpecial(char c) {
    return c == '*' || c == '?' || c == '[' || c == '\\';
  }

  /** The first offset after {@code tried} where a pattern that starts with {@code c} may match. */
  private static int nextCandidate(char c, String text, int tried, boolean ignoreCase) {
    int next = tried + Character.charCount(text.codePointAt(tried));
    if (isSpecial(c) || Character.isSurrogate(c)) {
      return next;
    }
    if (ignoreCase) {
      int wanted = fold(c, true);
      while (next < text.length()
          && text.charAt(next) < ASCII
          && fold(text.charAt(next), true) != wanted) {
        next++;
      }
      return next;
    }
    int found = text.indexOf(c, next);
    return found < 0 ? text.length() : found;
  }

  /** Gives the offset after the pattern's item at {@code p}, if that item matches the character. */
  @Inlined
  private static int matchOne(String pattern, int p, int c, boolean ignoreCase) {
    if (p == pattern.length()) {
      return NO_MATCH;
    }
    int item = pattern.codePointAt(p);
    if (item == '?') {
      return p + 1;
    }
    if (item == '[') {
      return matchSet(pattern, p + 1, c, ignoreCase);
    }
    if (item == '\\') {
      if (++p == pattern.length()) {
        return NO_MATCH;
      }
      item = pattern.codePointAt(p);
    }
    return fold(item, ignoreCase) == c ? p + Character.charCount(item) : NO_MATCH;
  }

  private static int matchSet(String pattern, int p, int c, boolean ignoreCase) {
    int end = pattern.length();
    while (p < end && pattern.charAt(p) != ']') {
      int first = pattern.codePointAt(p);
      int last = first;
      p += Character.charCount(first);
      if (p < end && pattern.charAt(p) == '-') {
        if (++p == end) {
          return NO_MATCH;
        }
        last = pattern.codePointAt(p);
        p += Character.charCount(last);
      }
      first = fold(first, ignoreCase);
      last = fold(last, ignoreCase);
      if (c >= Math.min(first, last) && c <= Math.max(first, last)) {
        int close = pattern.indexOf(']', p);
        return close < 0 ? end : close + 1;
      }
    }
    return NO_MATCH;
  }

  private static int fold(int c, boolean ignoreCase) {
    if (!ignoreCase || c < 'A') {
      return c;
    }
    return c <= 'Z' ? c + ('a' - 'A') : c < ASCII ? c : Character.toLowerCase(c);
  }
}
