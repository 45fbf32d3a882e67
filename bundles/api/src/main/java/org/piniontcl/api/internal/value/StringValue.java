package org.piniontcl.api.internal.value;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;
import org.piniontcl.parser.NumberSyntax;

/** A plain string, which remembers what it was parsed as. */
public final class StringValue extends CachingValue {
  public static final StringValue EMPTY = new StringValue("");

  private static final StringValue[] LATIN_1 = latin1();
  private static final int[] NO_PAIRS = {};
  private static final Offsets NARROW = new Offsets(NO_PAIRS);

  private final String string;

  /** The number that it spells; itself if it spells none; null until somebody asks. */
  private @Nullable Value number;

  /** The list, bytes or index that it was last read as. */
  @Nullable Object parsed;

  private @Nullable Offsets offsets;

  /** Where each code point starts, and the last one ends. */
  private static final class Offsets {
    final int[] starts;

    Offsets(int[] starts) {
      this.starts = starts;
    }
  }

  public StringValue(String string) {
    this.string = string;
  }

  public static StringValue ofCodePoint(int codePoint) {
    return codePoint < LATIN_1.length
        ? LATIN_1[codePoint]
        : new StringValue(Character.toString(codePoint));
  }

  /** Like the constructor, but shares the values of the shortest strings. */
  public static StringValue valueOf(String string) {
    return switch (string.length()) {
      case 0 -> EMPTY;
      case 1 -> ofCodePoint(string.charAt(0));
      default -> new StringValue(string);
    };
  }

  private static StringValue[] latin1() {
    StringValue[] all = new StringValue[256];
    for (int i = 0; i < all.length; i++) {
      all[i] = new StringValue(String.valueOf((char) i));
    }
    return all;
  }

  @Nullable Value number() {
    Value known = number;
    if (known == null) {
      known = parseNumber();
    }
    return known == this ? null : known;
  }

  /** Whether it has been read as a number, and is one. */
  boolean isKnownNumber() {
    return number != null && number != this;
  }

  private Value parseNumber() {
    Number spelt = NumberSyntax.parse(string);
    Value known = spelt == null ? this : Numbers.box(spelt);
    number = known;
    return known;
  }

  int length() {
    Offsets known = offsets();
    return known == NARROW ? string.length() : known.starts.length - 1;
  }

  int codePointAt(int index) {
    Offsets known = offsets();
    return known == NARROW ? string.charAt(index) : string.codePointAt(known.starts[index]);
  }

  int charOffset(int index) {
    Offsets known = offsets();
    return known == NARROW ? index : known.starts[index];
  }

  int codePointIndex(int charOffset) {
    Offsets known = offsets();
    if (known == NARROW) {
      return charOffset;
    }
    int found = Arrays.binarySearch(known.starts, charOffset);
    return found >= 0 ? found : -found - 2;
  }

  private Offsets offsets() {
    Offsets known = offsets;
    return known != null ? known : findOffsets();
  }

  private Offsets findOffsets() {
    int count = string.codePointCount(0, string.length());
    Offsets found = NARROW;
    if (count != string.length()) {
      int[] starts = new int[count + 1];
      for (int i = 0; i < count; i++) {
        starts[i + 1] = starts[i] + Character.charCount(string.codePointAt(starts[i]));
      }
      found = new Offsets(starts);
    }
    offsets = found;
    return found;
  }

  @Override
  StringValue text() {
    return this;
  }

  @Override
  public String toString() {
    return string;
  }
}
