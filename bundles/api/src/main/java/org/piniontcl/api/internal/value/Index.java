package org.piniontcl.api.internal.value;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.parser.NumberSyntax;

/** An index into a list or string, as a script writes it: {@code 3}, {@code 2+3}, {@code end-1}. */
public record Index(boolean fromEnd, long offset) {
  /** Far enough from the ends of the range that a caller may add or subtract one. */
  private static final long LIMIT = Long.MAX_VALUE - 1;

  private static final int SAFE_DIGITS = 18;
  private static final String END = "end";

  /**
   * The position that an index names, which may be out of range on either side.
   *
   * @param last the position that {@code end} names
   */
  public static long resolve(Value index, long last) throws TclException {
    return index instanceof IntValue integer ? limit(integer.value) : from(index).resolve(last);
  }

  public long resolve(long last) {
    if (!fromEnd) {
      return offset;
    }
    return offset > 0 && last > LIMIT - offset ? LIMIT : last + offset;
  }

  public static Index from(Value value) throws TclException {
    Index index = parse(value);
    if (index == null) {
      throw new TclException(
          "bad index \"" + value + "\": must be integer?[+-]integer? or end?[+-]integer?",
          "TCL",
          "VALUE",
          "INDEX");
    }
    return index;
  }

  /** The index that the value spells, or null. */
  public static @Nullable Index parse(Value value) {
    if (value instanceof StringValue string) {
      Index quick = string.parsed instanceof Index known ? known : readSum(string.toString());
      if (quick != null) {
        return quick;
      }
    }
    if (Numbers.parse(value) instanceof IntValue integer) {
      return new Index(false, limit(integer.value));
    }
    if (value instanceof ListValue list && list.size() != 1) {
      return null;
    }
    StringValue text = Strings.text(value);
    Object known = text.parsed;
    if (known instanceof Index index) {
      return index;
    }
    Index index =
        known instanceof ListValue list && list.size() != 1 ? null : read(text.toString());
    if (index != null) {
      text.parsed = index;
    }
    return index;
  }

  /** Reads short digits on both sides of a sign, as {@code $i-1} gives them anew each time. */
  private static @Nullable Index readSum(String text) {
    long first = 0;
    long term = 0;
    int sign = -1;
    for (int i = 0; i < text.length() && text.length() <= SAFE_DIGITS; i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        term = term * 10 + (c - '0');
      } else if ((c == '+' || c == '-') && sign < 0 && i > 0 && i < text.length() - 1) {
        sign = i;
        first = term;
        term = 0;
      } else {
        return null;
      }
    }
    return sign < 0
        ? null
        : new Index(false, text.charAt(sign) == '+' ? first + term : first - term);
  }

  private static @Nullable Index read(String text) {
    if (text.equals(END)) {
      return new Index(true, 0);
    }
    if (text.startsWith(END)) {
      BigInteger offset = signedTerm(text, END.length());
      return offset == null ? null : new Index(true, limit(offset));
    }
    BigInteger whole = integer(NumberSyntax.parse(text));
    if (whole != null) {
      return new Index(false, limit(whole));
    }
    int start = 0;
    while (start < text.length() && isSpace(text.charAt(start))) {
      start++;
    }
    NumberSyntax.Prefix first =
        NumberSyntax.parsePrefix(text, start, text.length(), NumberSyntax.Notation.INTEGER);
    BigInteger base = first == null ? null : integer(first.value());
    BigInteger term = first == null ? null : signedTerm(text, first.end());
    return base == null || term == null ? null : new Index(false, limit(base.add(term)));
  }

  /** Reads an operator at {@code at}, and the integer that fills the rest of the text. */
  private static @Nullable BigInteger signedTerm(String text, int at) {
    if (at + 1 >= text.length() || isSpace(text.charAt(at + 1))) {
      return null;
    }
    BigInteger term = integer(NumberSyntax.parse(text.substring(at + 1)));
    return switch (text.charAt(at)) {
      case '+' -> term;
      case '-' -> term == null ? null : term.negate();
      default -> null;
    };
  }

  private static boolean isSpace(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
  }

  private static @Nullable BigInteger integer(@Nullable Number number) {
    if (number instanceof Long small) {
      return BigInteger.valueOf(small);
    }
    return number instanceof BigInteger big ? big : null;
  }

  private static long limit(BigInteger position) {
    return position.bitLength() < Long.SIZE
        ? limit(position.longValue())
        : position.signum() * LIMIT;
  }

  private static long limit(long position) {
    return position > LIMIT ? LIMIT : position < -LIMIT ? -LIMIT : position;
  }
}
