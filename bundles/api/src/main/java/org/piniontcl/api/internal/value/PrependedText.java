package org.piniontcl.api.internal.value;

import org.jspecify.annotations.Nullable;

/** A string that is growing at its front: a suffix of an array that longer values may share. */
final class PrependedText extends CachingValue {
  private final char[] chars;
  private final int start;
  private final int length;
  private final AppendClaim head;
  private @Nullable StringValue text;

  private PrependedText(char[] chars, int start, int length, AppendClaim head) {
    this.chars = chars;
    this.start = start;
    this.length = length;
    this.head = head;
  }

  static PrependedText copyOf(String string) {
    char[] chars = new char[Sizes.withRoom(string.length())];
    int start = chars.length - string.length();
    string.getChars(0, string.length(), chars, start);
    return new PrependedText(
        chars, start, string.codePointCount(0, string.length()), new AppendClaim(start));
  }

  int length() {
    return length;
  }

  PrependedText prepend(String prefix) {
    int newStart = start - prefix.length();
    // A low surrogate in front may become half of a character.
    if (newStart < 0 || Character.isLowSurrogate(chars[start]) || !head.claim(start, newStart)) {
      return copyOf(prefix.concat(toString()));
    }
    prefix.getChars(0, prefix.length(), chars, newStart);
    return new PrependedText(
        chars, newStart, length + prefix.codePointCount(0, prefix.length()), head);
  }

  @Override
  StringValue text() {
    StringValue known = text;
    if (known == null) {
      known = new StringValue(new String(chars, start, chars.length - start));
      text = known;
    }
    return known;
  }

  @Override
  public String toString() {
    return text().toString();
  }
}
