package org.piniontcl.api.internal.value;

import org.jspecify.annotations.Nullable;

/** A string with characters above U+00FF that is being appended to: a prefix of an array. */
final class WideText extends CachingValue {
  private final int[] codePoints;
  private final int length;
  private final AppendClaim tail;
  private @Nullable StringValue text;

  private WideText(int[] codePoints, int length, AppendClaim tail) {
    this.codePoints = codePoints;
    this.length = length;
    this.tail = tail;
  }

  static WideText copyOf(String string) {
    int length = string.codePointCount(0, string.length());
    int[] codePoints = new int[Sizes.withRoom(length)];
    decode(string, codePoints, 0);
    return new WideText(codePoints, length, new AppendClaim(length));
  }

  private static void decode(String string, int[] target, int start) {
    int at = start;
    int i = 0;
    while (i < string.length()) {
      int codePoint = string.codePointAt(i);
      target[at++] = codePoint;
      i += Character.charCount(codePoint);
    }
  }

  int length() {
    return length;
  }

  int codePointAt(int index) {
    return codePoints[index];
  }

  String substring(int from, int to) {
    return new String(codePoints, from, to - from);
  }

  /** Appends a suffix that is not empty. */
  WideText append(String suffix) {
    int last = codePoints[length - 1];
    if (Character.isLowSurrogate(suffix.charAt(0))
        && last >= Character.MIN_HIGH_SURROGATE
        && last <= Character.MAX_HIGH_SURROGATE) {
      return copyOf(this + suffix); // The halves become one character, as in any Java string.
    }
    int count = suffix.codePointCount(0, suffix.length());
    if (count <= codePoints.length - length && tail.claim(length, length + count)) {
      decode(suffix, codePoints, length);
      return new WideText(codePoints, length + count, tail);
    }
    int[] larger = new int[Sizes.withRoom((long) length + count)];
    System.arraycopy(codePoints, 0, larger, 0, length);
    decode(suffix, larger, length);
    return new WideText(larger, length + count, new AppendClaim(length + count));
  }

  @Override
  StringValue text() {
    StringValue known = text;
    if (known == null) {
      known = new StringValue(substring(0, length));
      text = known;
    }
    return known;
  }

  @Override
  public String toString() {
    return text().toString();
  }

  boolean hasString() {
    return text != null;
  }
}
