package org.piniontcl.commands.data.string;

import java.math.BigInteger;
import java.util.Locale;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.BigValue;
import org.piniontcl.commands.data.string.ScanFormat.Conversion;
import org.piniontcl.commands.data.string.Specifiers.Size;
import org.piniontcl.parser.NumberSyntax;
import org.piniontcl.parser.NumberSyntax.Notation;
import org.piniontcl.parser.internal.BigIntegers;
import org.piniontcl.parser.internal.LongWork;

/** One run of {@code scan} over its input. */
final class Scanner {
  /** So many digits fit in a long in any radix up to 16. */
  private static final int SAFE_DIGITS = 15;

  private static final long MAX_UNSIGNED_INT = 0xFFFF_FFFFL;

  private final String input;
  private int at;
  private boolean ended;
  private boolean converted;

  Scanner(String input) {
    this.input = input;
  }

  /** The fields, with null for those that the input did not reach. */
  @Nullable Value[] scan(ScanFormat format) throws TclException {
    @Nullable Value[] fields = new Value[format.fieldCount()];
    for (ScanFormat.Item item : format.items()) {
      if (item instanceof Conversion conversion) {
        Value value = convert(conversion);
        if (value == null) {
          break;
        }
        converted = true;
        if (conversion.field() != ScanFormat.DISCARDED) {
          fields[conversion.field()] = value;
        }
      } else if (!match(((ScanFormat.Literal) item).character())) {
        break;
      }
    }
    return fields;
  }

  boolean endedBeforeConverting() {
    return ended && !converted;
  }

  private boolean match(int literal) {
    if (Unicode.isSpace(literal)) {
      skipSpace();
      return true;
    }
    ended = at == input.length();
    return !ended && next() == literal;
  }

  private @Nullable Value convert(Conversion conversion) throws TclException {
    int type = conversion.type();
    if (type == 'n') {
      return Value.of(input.codePointCount(0, at));
    }
    if (type != 'c' && type != '[') {
      skipSpace();
    }
    if (at == input.length()) {
      ended = true;
      return null;
    }
    int end = limit(conversion.width());
    return switch (type) {
      case 'c' -> Value.of(next());
      case 's' -> span(end, c -> !Unicode.isSpace(c));
      case '[' -> span(end, c -> isInSet(conversion.set(), c));
      case 'e', 'E', 'f', 'g', 'G' -> floating(conversion, end);
      default -> integer(conversion, end);
    };
  }

  private int next() {
    int c = input.codePointAt(at);
    at += Character.charCount(c);
    return c;
  }

  private void skipSpace() {
    while (at < input.length() && Unicode.isSpace(input.charAt(at))) {
      at++;
    }
  }

  private int limit(int width) {
    int end = width == 0 ? input.length() : at;
    for (int i = 0; i < width && end < input.length(); i++) {
      end += Character.charCount(input.codePointAt(end));
    }
    return end;
  }

  private @Nullable Value span(int end, IntPredicate wanted) {
    int start = at;
    while (at < end && wanted.test(input.codePointAt(at))) {
      next();
    }
    return at == start ? null : Value.of(input.substring(start, at));
  }

  private static boolean isInSet(String set, int c) {
    LongWork.pollIfLong(set);
    boolean negated = set.charAt(0) == '^';
    int i = negated ? 1 : 0;
    while (i < set.length()) {
      int first = set.codePointAt(i);
      int last = first;
      i += Character.charCount(first);
      if (i + 1 < set.length() && set.charAt(i) == '-') {
        last = set.codePointAt(i + 1);
        i += 1 + Character.charCount(last);
      }
      if (c >= Math.min(first, last) && c <= Math.max(first, last)) {
        return !negated;
      }
    }
    return negated;
  }

  private @Nullable Value floating(Conversion conversion, int end) {
    NumberSyntax.Prefix number = NumberSyntax.parsePrefix(input, at, end, Notation.FLOATING);
    if (number == null) {
      String rest = input.substring(afterSign(), end).toLowerCase(Locale.ROOT);
      boolean begun = rest.equals(".") || "inf".startsWith(rest) || "nan".startsWith(rest);
      ended = begun && fillsField(conversion, end - at);
      return null;
    }
    at = number.end();
    double value = number.value().doubleValue();
    return Double.isNaN(value) ? null : Value.of(value);
  }

  /** An unfinished number counts as the end of the input, unless it is short of a given width. */
  private static boolean fillsField(Conversion conversion, int length) {
    return conversion.width() == 0 || conversion.width() == length;
  }

  private int afterSign() {
    return input.charAt(at) == '-' || input.charAt(at) == '+' ? at + 1 : at;
  }

  private @Nullable Value integer(Conversion conversion, int end) throws TclException {
    boolean negative = input.charAt(at) == '-';
    int start = afterSign();
    int radix = radix(conversion.type(), start, end);
    if (hasPrefix(start, end, radix)) {
      start += 2;
    }
    int signLength = start - at;
    at = start;
    while (at < end && isDigit(at, radix)) {
      at++;
    }
    if (at == start) {
      ended = at == end && fillsField(conversion, signLength);
      return null;
    }
    Value number;
    if (at - start <= SAFE_DIGITS) {
      long magnitude = Long.parseLong(input, start, at, radix);
      number = Value.of(negative ? -magnitude : magnitude);
    } else {
      BigInteger magnitude = BigIntegers.parse(input.substring(start, at), radix);
      number = Value.of(negative ? magnitude.negate() : magnitude);
    }
    return narrow(number, conversion.size(), conversion.type() == 'u');
  }

  private int radix(int type, int start, int end) {
    return switch (type) {
      case 'b' -> 2;
      case 'o' -> 8;
      case 'x', 'X' -> 16;
      case 'i' -> hasPrefix(start, end, 16) ? 16 : input.startsWith("0", start) ? 8 : 10;
      default -> 10;
    };
  }

  private boolean hasPrefix(int start, int end, int radix) {
    return (radix == 16 || radix == 2)
        && start + 2 < end
        && input.regionMatches(true, start, radix == 16 ? "0x" : "0b", 0, 2)
        && isDigit(start + 2, radix);
  }

  private boolean isDigit(int offset, int radix) {
    return input.charAt(offset) < 0x80 && Character.digit(input.charAt(offset), radix) >= 0;
  }

  /** Numbers beyond the size stop at its limit, except that an int may be given as unsigned. */
  private static Value narrow(Value number, Size size, boolean unsigned) throws TclException {
    if (size == Size.BIG) {
      if (unsigned && number.asBigInteger().signum() < 0) {
        throw Specifiers.error("unsigned bignum scans are invalid", "BADUNSIGNED");
      }
      return number;
    }
    long wide;
    if (number instanceof BigValue big) {
      if (unsigned && size == Size.WIDE && big.value.signum() > 0 && big.value.bitLength() == 64) {
        return number;
      }
      wide = big.value.signum() < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
    } else {
      wide = number.asLong();
    }
    if (size == Size.WIDE) {
      return unsigned && wide < 0
          ? Value.of(new BigInteger(Long.toUnsignedString(wide)))
          : Value.of(wide);
    }
    int narrow =
        wide > MAX_UNSIGNED_INT ? Integer.MAX_VALUE : (int) Math.max(wide, Integer.MIN_VALUE);
    return Value.of(unsigned ? Integer.toUnsignedLong(narrow) : narrow);
  }
}
