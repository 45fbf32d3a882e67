package org.piniontcl.api.internal.value;

import java.util.Arrays;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.Inlined;

/** Operations on values as strings. Positions count code points, and take constant time. */
public final class Strings {
  /** Below this length, copying both parts costs less than keeping room to grow. */
  private static final int SHORT = 48;

  /** From this length on, it matters whether a string is copied for each small change or look. */
  private static final int LONG = 256;

  private static final int FEW_PARTS = 4;

  /** Marks a long string that was made by adding a little to another. */
  private static final Object GROWN = new Object();

  private Strings() {}

  static StringValue text(Value value) {
    if (value instanceof StringValue string) {
      return string;
    }
    return value instanceof CachingValue other ? other.text() : new StringValue(value.toString());
  }

  public static int length(Value value) {
    return value instanceof StringValue string ? string.length() : otherLength(value);
  }

  private static int otherLength(Value value) {
    if (value instanceof BytesValue bytes) {
      return bytes.length();
    }
    if (value instanceof PrependedText prepended) {
      return prepended.length();
    }
    return value instanceof WideText wide ? wide.length() : text(value).length();
  }

  @Inlined
  public static boolean isEmpty(Value value) {
    if (value instanceof StringValue string) {
      return string.toString().isEmpty();
    }
    if (value instanceof ListValue list) {
      return list.size() == 0;
    }
    if (value instanceof DictValue dict) {
      return dict.size() == 0;
    }
    return value instanceof BytesValue bytes
        ? bytes.length() == 0
        : value instanceof ObjectValue known && known.isEmpty();
  }

  /** The code point at a position that is in range. */
  public static int codePointAt(Value value, int index) {
    if (value instanceof BytesValue bytes) {
      return bytes.byteAt(index) & 0xff;
    }
    return value instanceof WideText wide
        ? wide.codePointAt(index)
        : text(value).codePointAt(index);
  }

  /** Where a position from 0 to the length is in the value's Java string. */
  public static int charOffset(Value value, int index) {
    return value instanceof BytesValue ? index : text(value).charOffset(index);
  }

  /** The inverse of {@link #charOffset}. */
  public static int codePointIndex(Value value, int charOffset) {
    return value instanceof BytesValue ? charOffset : text(value).codePointIndex(charOffset);
  }

  /** The characters from {@code from} up to, but without, {@code to}. Both are in range. */
  public static Value substring(Value value, int from, int to) {
    if (to - from <= 1) {
      return to <= from ? StringValue.EMPTY : StringValue.ofCodePoint(codePointAt(value, from));
    }
    if (value instanceof BytesValue bytes) {
      return bytes.slice(from, to);
    }
    if (value instanceof WideText wide) {
      return new StringValue(wide.substring(from, to));
    }
    StringValue text = text(value);
    return to - from == text.length()
        ? value
        : new StringValue(text.toString().substring(text.charOffset(from), text.charOffset(to)));
  }

  /** {@code string index}. */
  public static Value index(Value string, Value index) throws TclException {
    int length = length(string);
    long at = Index.resolve(index, length - 1L);
    return at < 0 || at >= length
        ? StringValue.EMPTY
        : StringValue.ofCodePoint(codePointAt(string, (int) at));
  }

  /** {@code string range}. */
  public static Value range(Value string, Value first, Value last) throws TclException {
    long end = length(string) - 1L;
    long from = Math.max(0, Index.resolve(first, end));
    long to = Math.min(end, Index.resolve(last, end));
    return from > to ? StringValue.EMPTY : substring(string, (int) from, (int) to + 1);
  }

  /** The two joined, in amortised time proportional to the suffix. */
  public static Value append(Value prefix, Value suffix) {
    if (isEmpty(suffix)) {
      return prefix;
    }
    if (prefix instanceof BytesValue bytes) {
      return appendToBytes(bytes, suffix);
    }
    if (prefix instanceof WideText wide) {
      return wide.append(suffix.toString());
    }
    return isEmpty(prefix) ? suffix : appendToString(prefix.toString(), suffix);
  }

  private static Value appendToBytes(BytesValue prefix, Value suffix) {
    if (suffix instanceof BytesValue bytes) {
      return prefix.append(bytes);
    }
    String text = suffix.toString();
    return BytesValue.firstWide(text) < 0
        ? prefix.appendLatin1(text)
        : WideText.copyOf(prefix.toString().concat(text));
  }

  private static Value appendToString(String prefix, Value suffix) {
    if (prefix.length() < SHORT && !(suffix instanceof BytesValue)) {
      return new StringValue(prefix.concat(suffix.toString()));
    }
    return BytesValue.firstWide(prefix) < 0
        ? appendToBytes(BytesValue.ofLatin1(prefix), suffix)
        : WideText.copyOf(prefix.concat(suffix.toString()));
  }

  /** Joins the values from {@code from} up to {@code to}. If only one has text, gives that one. */
  public static Value join(Object[] values, int from, int to) {
    if (to - from == 1) {
      return (Value) values[from]; // Even if empty: it may be a null from Java.
    }
    int first = from;
    while (first < to && isEmpty((Value) values[first])) {
      first++;
    }
    int end = to;
    while (end > first && isEmpty((Value) values[end - 1])) {
      end--;
    }
    if (end - first <= 1) {
      return first == end ? StringValue.EMPTY : (Value) values[first];
    }
    if (isGrowing((Value) values[first]) || hasGrown(values[first])) {
      return appendAll(values, first, end);
    }
    if (values[end - 1] instanceof PrependedText || hasGrown(values[end - 1])) {
      return prepend(concatenate(values, first, end - 1), (Value) values[end - 1]);
    }
    StringValue joined = new StringValue(concatenate(values, first, end));
    if (joined.toString().length() > LONG) {
      markIfGrown(joined, values[first], values[end - 1]);
    }
    return joined;
  }

  /** As {@link #join(Object[], int, int)}, for two. */
  public static Value join(Value first, Value second) {
    if (first instanceof StringValue && second instanceof StringValue) {
      String start = first.toString();
      String end = second.toString();
      if (!start.isEmpty() && !end.isEmpty() && start.length() <= LONG - end.length()) {
        return new StringValue(start.concat(end));
      }
    }
    return join(new Value[] {first, second}, 0, 2);
  }

  /** One such step may be all; a second shows a loop, for which keeping room to grow pays. */
  private static void markIfGrown(StringValue joined, Object first, Object last) {
    int kept = Math.max(first.toString().length(), last.toString().length());
    if (joined.toString().length() - kept < kept / 8) {
      joined.parsed = GROWN;
    }
  }

  private static boolean hasGrown(Object value) {
    return value instanceof StringValue text && text.parsed == GROWN;
  }

  private static Value appendAll(Object[] values, int from, int to) {
    Value joined = (Value) values[from];
    for (int i = from + 1; i < to; i++) {
      joined = append(joined, (Value) values[i]);
    }
    return joined;
  }

  private static Value prepend(String prefix, Value text) {
    return text instanceof PrependedText growing
        ? growing.prepend(prefix)
        : PrependedText.copyOf(prefix.concat(text.toString()));
  }

  private static String concatenate(Object[] values, int from, int to) {
    if (to - from > FEW_PARTS) {
      return concatenateMany(values, from, to);
    }
    // HotSpot makes the result of such a sum at its exact size, with no builder.
    String first = values[from].toString();
    String second = to - from > 1 ? values[from + 1].toString() : "";
    if (to - from <= 2) {
      return first.concat(second);
    }
    String third = values[from + 2].toString();
    String fourth = to - from > 3 ? values[from + 3].toString() : "";
    Sizes.exactly((long) first.length() + second.length() + third.length() + fourth.length());
    return first + second + third + fourth;
  }

  private static String concatenateMany(Object[] values, int from, int to) {
    long length = 0;
    for (int i = from; i < to; i++) {
      length += values[i] instanceof IntValue ? Long.BYTES : values[i].toString().length();
    }
    if (length > LONG) {
      return concatenateLong(values, from, to, length);
    }
    StringBuilder out = new StringBuilder((int) length);
    for (int i = from; i < to; i++) {
      if (values[i] instanceof IntValue integer) {
        out.append(integer.value);
      } else {
        out.append(values[i].toString());
      }
    }
    return out.toString();
  }

  /** Unlike a builder, this copies each character only once. */
  private static String concatenateLong(Object[] values, int from, int to, long length) {
    Sizes.exactly(length);
    String[] parts = new String[to - from];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = values[from + i].toString();
    }
    return String.join("", parts);
  }

  public static boolean equal(Value a, Value b) {
    if (a instanceof StringValue x && b instanceof StringValue y) {
      return x.toString().equals(y.toString());
    }
    return a == b || otherEqual(a, b);
  }

  private static boolean otherEqual(Value a, Value b) {
    if (a instanceof IntValue x && b instanceof IntValue y) {
      return x.value == y.value;
    }
    if (a instanceof BytesValue x && b instanceof BytesValue y) {
      return Arrays.equals(x.array(), 0, x.length(), y.array(), 0, y.length());
    }
    if (isEmpty(a) || isEmpty(b)) {
      return isEmpty(a) && isEmpty(b);
    }
    if ((isGrowing(a) || isGrowing(b)) && length(a) != length(b)) {
      return false;
    }
    return a.toString().equals(b.toString());
  }

  /** Whether each append would cost a copy if the value's Java string were made in between. */
  private static boolean isGrowing(Value value) {
    return value instanceof BytesValue || value instanceof WideText;
  }

  /**
   * Whether it is long, and has no Java string yet. Making one after each append would take
   * quadratic time, so a search that may end early should look at {@linkplain #substring pieces}.
   */
  public static boolean isBuffer(Value value) {
    if (value instanceof BytesValue bytes) {
      return bytes.length() > LONG && !bytes.hasString();
    }
    return value instanceof WideText wide && wide.length() > LONG && !wide.hasString();
  }

  /** The value's {@code hashCode}, which is its string's. */
  static int hash(Value value) {
    if (value instanceof StringValue string) {
      return string.toString().hashCode();
    }
    return value instanceof IntValue integer ? integer.stringHash() : value.hashCode();
  }

  /** Compares by code point, and gives -1, 0 or 1. */
  public static int compare(Value a, Value b) {
    if (a instanceof BytesValue x && b instanceof BytesValue y) {
      return Integer.signum(
          Arrays.compareUnsigned(x.array(), 0, x.length(), y.array(), 0, y.length()));
    }
    if (isBuffer(a) || isBuffer(b)) {
      int needed = Math.min(length(a), length(b)) + 1;
      return compare(start(a, needed), start(b, needed));
    }
    return compare(a.toString(), b.toString());
  }

  private static String start(Value value, int count) {
    return substring(value, 0, Math.min(count, length(value))).toString();
  }

  /** Compares by code point, and gives -1, 0 or 1. */
  public static int compare(String a, String b) {
    int common = Math.min(a.length(), b.length());
    for (int i = 0; i < common; i++) {
      if (a.charAt(i) != b.charAt(i)) {
        return a.codePointAt(i) < b.codePointAt(i) ? -1 : 1;
      }
    }
    return Integer.compare(a.length(), b.length());
  }

  /** The text, cut to a number of characters and an ellipsis if it is longer, for messages. */
  public static String abbreviate(String text, int limit) {
    return text.length() <= limit || text.codePointCount(0, text.length()) <= limit
        ? text
        : text.substring(0, text.offsetByCodePoints(0, limit)) + "...";
  }
}
