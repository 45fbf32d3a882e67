package org.piniontcl.parser;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.piniontcl.parser.NumberSyntax.Notation;
import org.piniontcl.parser.NumberSyntax.Prefix;
import org.piniontcl.parser.internal.BigIntegers;

/** Finds the longest number at an offset, and its value. */
final class NumberScanner {
  private static final int MAX_NAN_DIGITS = 13;
  private static final int MAX_EXACT_DIGITS = 15;

  private final String text;
  private final int limit;
  private final Notation notation;
  private final boolean negative;

  private NumberScanner(String text, int limit, Notation notation, boolean negative) {
    this.text = text;
    this.limit = limit;
    this.notation = notation;
    this.negative = negative;
  }

  static @Nullable Prefix scan(String text, int start, int limit, Notation notation) {
    if (start == limit) {
      return null;
    }
    char sign = text.charAt(start);
    return new NumberScanner(text, limit, notation, sign == '-')
        .unsigned(sign == '-' || sign == '+' ? start + 1 : start);
  }

  private @Nullable Prefix unsigned(int start) {
    char first = charAt(start);
    if (first == '0' && notation != Notation.FLOATING) {
      int radix = radix(charAt(start + 1));
      if (radix != 0 && Chars.digit(charAt(start + 2), radix) >= 0) {
        return integer(start + 2, skipDigits(start + 2, radix), radix);
      }
    }
    if (Chars.isDigit(first)) {
      return decimal(start);
    }
    if (notation == Notation.INTEGER) {
      return null;
    }
    if (first == '.') {
      return Chars.isDigit(charAt(start + 1)) ? decimal(start) : null;
    }
    if (spells(start, "inf")) {
      int end = start + (spells(start, "infinity") ? "infinity" : "inf").length();
      return floating(Double.POSITIVE_INFINITY, end);
    }
    return spells(start, "nan") ? notANumber(start + "nan".length()) : null;
  }

  private static int radix(char letter) {
    return switch (letter) {
      case 'x', 'X' -> 16;
      case 'd', 'D' -> 10;
      case 'o', 'O' -> 8;
      case 'b', 'B' -> 2;
      default -> 0;
    };
  }

  private Prefix decimal(int start) {
    int point = skipDigits(start, 10);
    int fractionEnd = charAt(point) == '.' ? skipDigits(point + 1, 10) : point;
    int end = skipExponent(fractionEnd);
    if (notation == Notation.INTEGER || (notation == Notation.ANY && end == point)) {
      return integer(start, point, 10);
    }
    if (end == fractionEnd && end - start <= MAX_EXACT_DIGITS) {
      return floating(shortDecimal(start, end), end);
    }
    return floating(Double.parseDouble(digits(start, end)), end);
  }

  /** Divides two exact doubles, which rounds correctly. */
  private double shortDecimal(int start, int end) {
    long digits = 0;
    long scale = 1;
    boolean inFraction = false;
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      if (c == '.') {
        inFraction = true;
      } else if (c != '_') {
        digits = digits * 10 + (c - '0');
        scale *= inFraction ? 10 : 1;
      }
    }
    return (double) digits / (double) scale;
  }

  private Prefix floating(double magnitude, int end) {
    return new Prefix(negative ? -magnitude : magnitude, end);
  }

  private Prefix integer(int start, int end, int radix) {
    long value = 0;
    for (int i = start; i < end; i++) {
      int digit = Chars.digit(text.charAt(i), radix);
      if (digit >= 0) {
        if (value >= Long.MAX_VALUE / 16) {
          return largeInteger(start, end, radix);
        }
        value = value * radix + digit;
      }
    }
    return new Prefix(negative ? -value : value, end);
  }

  private Prefix largeInteger(int start, int end, int radix) {
    BigInteger magnitude = BigIntegers.parse(digits(start, end), radix);
    BigInteger value = negative ? magnitude.negate() : magnitude;
    return value.bitLength() < Long.SIZE
        ? new Prefix(value.longValue(), end)
        : new Prefix(value, end);
  }

  /** Reads the optional hexadecimal payload, as in {@code NaN(1f)}. */
  private Prefix notANumber(int start) {
    long payload = 0;
    int count = 0;
    int i = start + 1;
    if (charAt(start) == '(') {
      for (; Chars.isSpace(charAt(i)) || Chars.digit(charAt(i), 16) >= 0; i++) {
        if (!Chars.isSpace(charAt(i))) {
          payload = payload << 4 | Chars.digit(charAt(i), 16);
          count++;
        }
      }
    }
    boolean hasPayload = count > 0 && count <= MAX_NAN_DIGITS && charAt(i) == ')';
    long bits = Double.doubleToRawLongBits(Double.NaN) | (hasPayload ? payload : 0);
    return new Prefix(
        Double.longBitsToDouble(negative ? bits | Long.MIN_VALUE : bits),
        hasPayload ? i + 1 : start);
  }

  /** Skips digits, and underscores that have a digit on each side. */
  private int skipDigits(int start, int radix) {
    int end = start;
    int i = start;
    while (Chars.digit(charAt(i), radix) >= 0) {
      end = ++i;
      while (charAt(i) == '_' && notation != Notation.FLOATING) {
        i++;
      }
    }
    return end;
  }

  private int skipExponent(int start) {
    if ((charAt(start) | 0x20) != 'e') {
      return start;
    }
    int first = charAt(start + 1) == '+' || charAt(start + 1) == '-' ? start + 2 : start + 1;
    return Chars.isDigit(charAt(first)) ? skipDigits(first, 10) : start;
  }

  private boolean spells(int start, String lowerCaseWord) {
    for (int i = 0; i < lowerCaseWord.length(); i++) {
      if ((charAt(start + i) | 0x20) != lowerCaseWord.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private String digits(int start, int end) {
    return text.substring(start, end).replace("_", "");
  }

  private char charAt(int index) {
    return index < limit ? text.charAt(index) : '\0';
  }
}
