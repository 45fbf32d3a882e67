package org.piniontcl.parser;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes Tcl's numbers and booleans. A number that is read is a {@code Long}, a {@code
 * BigInteger} only if it does not fit in a long, or a {@code Double}.
 */
public final class NumberSyntax {
  /** Which ways of writing a number are accepted. */
  public enum Notation {
    /** Integers and floating-point numbers, as in expressions. */
    ANY,
    /** Integers only, with their radix prefixes and underscores. */
    INTEGER,
    /** What {@code scan} reads for {@code %f}: no prefix or underscore, and always a double. */
    FLOATING
  }

  /**
   * A number at the start of some text.
   *
   * @param value the number
   * @param end the offset just after it
   */
  public record Prefix(Number value, int end) {}

  private static final int MAX_SAFE_DIGITS = 18;

  private NumberSyntax() {}

  /**
   * Returns the number that the whole text spells, or null. White space around it, a sign, the
   * prefixes {@code 0x 0o 0b 0d}, underscores between digits, {@code Inf} and {@code NaN} are
   * allowed. A leading zero does not mean octal.
   */
  public static @Nullable Number parse(String text) {
    int length = text.length();
    long value = 0;
    int i = 0;
    while (i < length && Chars.isDigit(text.charAt(i))) {
      value = value * 10 + (text.charAt(i++) - '0');
    }
    if (i == length && length > 0 && length <= MAX_SAFE_DIGITS) {
      return value;
    }
    int start = Chars.skipSpace(text, 0, length);
    Prefix prefix = NumberScanner.scan(text, start, length, Notation.ANY);
    return prefix != null && Chars.skipSpace(text, prefix.end, length) == length
        ? prefix.value
        : null;
  }

  /**
   * Returns the longest number that begins exactly at {@code start} and ends by {@code end}, or
   * null if there is none. No white space is skipped.
   */
  public static @Nullable Prefix parsePrefix(String text, int start, int end, Notation notation) {
    Objects.checkFromToIndex(start, end, text.length());
    return NumberScanner.scan(text, start, end, notation);
  }

  /**
   * Returns the offset at which the text stops being a number with white space around it, or -1 if
   * it is one to its end.
   */
  public static int failIndex(String text, Notation notation) {
    int length = text.length();
    Prefix prefix = NumberScanner.scan(text, Chars.skipSpace(text, 0, length), length, notation);
    if (prefix == null) {
      return 0;
    }
    int stop = Chars.skipSpace(text, prefix.end, length);
    return stop == length ? -1 : stop;
  }

  /**
   * Returns the meaning of {@code true}, {@code false}, {@code yes}, {@code no}, {@code on} or
   * {@code off}, in any case and cut to any unique prefix; or null for other text, numbers too.
   */
  public static @Nullable Boolean parseBoolean(String text) {
    if (text.isEmpty() || text.equals("o") || text.equals("O")) {
      return null;
    }
    if (abbreviates(text, "true") || abbreviates(text, "yes") || abbreviates(text, "on")) {
      return true;
    }
    if (abbreviates(text, "false") || abbreviates(text, "no") || abbreviates(text, "off")) {
      return false;
    }
    return null;
  }

  /**
   * Writes a double as Tcl does: with the fewest digits that read back as the same number, and
   * always with a point or an exponent.
   */
  public static String format(double value) {
    return DoubleFormat.format(value);
  }

  private static boolean abbreviates(String text, String word) {
    if (text.length() > word.length()) {
      return false;
    }
    for (int i = 0; i < text.length(); i++) {
      if ((text.charAt(i) | 0x20) != word.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}
