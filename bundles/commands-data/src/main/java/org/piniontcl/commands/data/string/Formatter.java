package org.piniontcl.commands.data.string;

import java.math.BigInteger;
import java.util.Locale;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.IntValue;
import org.piniontcl.api.internal.value.Numbers;
import org.piniontcl.api.internal.value.Sizes;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.parser.internal.BigIntegers;

/** One run of {@code format}. */
final class Formatter extends Specifiers {
  private static final int UNSPECIFIED = -1;

  private final Value[] arguments;
  private final StringBuilder out;
  private int nextArgument;

  // The specifier that is being converted.
  private boolean leftJustify;
  private boolean alternate;
  private boolean zeroPad;
  private String plusSign = "";
  private int width;
  private int precision;

  Formatter(String format, Value[] arguments) {
    super(format);
    this.arguments = arguments;
    this.out = new StringBuilder(format.length() + 8 * arguments.length);
  }

  String run() throws TclException {
    while (at < format.length()) {
      char c = format.charAt(at++);
      if (c != '%' || accept('%')) {
        out.append(c);
      } else {
        convert();
      }
    }
    return out.toString();
  }

  private void convert() throws TclException {
    nextArgument = position(nextArgument);
    requireArguments(1);
    readFlags();
    readWidth();
    readPrecision();
    Size size = accept('I') ? windowsSize() : size();
    int conversion = next();
    Value argument = arguments[nextArgument++];
    switch (conversion) {
      case 's' -> appendString(argument);
      case 'c' -> appendCharacter(argument.asInt());
      case 'd', 'i', 'u', 'o', 'x', 'X', 'b' -> appendInteger(argument, (char) conversion, size);
      case 'p' -> appendInteger(argument, 'p', Size.WIDE);
      case 'a', 'A', 'e', 'E', 'f', 'g', 'G' -> appendDouble(argument, (char) conversion);
      case END -> throw error("format string ended in middle of field specifier", "INCOMPLETE");
      default ->
          throw error("bad field specifier \"" + Character.toString(conversion) + "\"", "BADTYPE");
    }
  }

  private void requireArguments(int count) throws TclException {
    if (nextArgument > arguments.length - count) {
      throw isPositional()
          ? positionOutOfRange()
          : error("not enough arguments for all format specifiers", "FIELDVARMISMATCH");
    }
  }

  private void readFlags() {
    leftJustify = false;
    alternate = false;
    zeroPad = false;
    plusSign = "";
    for (; ; at++) {
      switch (peek()) {
        case '-' -> leftJustify = true;
        case '#' -> alternate = true;
        case '0' -> zeroPad = true;
        case '+' -> plusSign = "+";
        case ' ' -> plusSign = plusSign.isEmpty() ? " " : plusSign;
        default -> {
          return;
        }
      }
    }
  }

  private void readWidth() throws TclException {
    long given = numberOrArgument();
    leftJustify |= given < 0;
    width = room(Math.abs(given));
  }

  private void readPrecision() throws TclException {
    boolean present = accept('.');
    long given = Math.max(0, Math.min(numberOrArgument(), Integer.MAX_VALUE));
    precision = present ? (int) given : UNSPECIFIED;
  }

  private long numberOrArgument() throws TclException {
    if (!accept('*')) {
      return number();
    }
    requireArguments(2);
    return arguments[nextArgument++].asLong();
  }

  private Size windowsSize() {
    boolean wide = format.startsWith("64", at);
    at += wide || format.startsWith("32", at) ? 2 : 0;
    return wide ? Size.WIDE : Size.INT;
  }

  /** Checks that the result can grow by a length that the script chose. */
  private int room(long length) throws TclException {
    if (length < 0 || length > Sizes.MAX_STRING - out.length()) {
      throw error("max size for a Tcl value exceeded", "OVERFLOW");
    }
    return Sizes.checkString(length);
  }

  private void appendString(Value string) {
    if (width == 0 && precision == UNSPECIFIED) {
      out.append(string.toString());
      return;
    }
    int length = Strings.length(string);
    int kept = precision == UNSPECIFIED ? length : Math.min(length, precision);
    appendText(Strings.substring(string, 0, kept).toString(), kept);
  }

  private void appendCharacter(int c) {
    appendText(Character.toString(Character.isValidCodePoint(c) ? c : 0xFFFD), 1);
  }

  private void appendText(String text, int length) {
    char padding = zeroPad ? '0' : ' ';
    pad(padding, leftJustify ? 0 : width - length);
    out.append(text);
    pad(padding, leftJustify ? width - length : 0);
  }

  private void appendInteger(Value argument, char conversion, Size size) throws TclException {
    Value integer = Numbers.toInteger(argument);
    boolean signed = conversion == 'd' || conversion == 'i' || size == Size.BIG;
    int radix =
        switch (conversion) {
          case 'b' -> 2;
          case 'o' -> 8;
          case 'x', 'X', 'p' -> 16;
          default -> 10;
        };
    boolean negative;
    String digits;
    if (size == Size.BIG) {
      BigInteger big = integer.asBigInteger();
      negative = big.signum() < 0;
      digits = BigIntegers.toString(big.abs(), radix);
    } else {
      long bits = truncate(integer, size, signed);
      negative = signed && bits < 0;
      digits = Long.toUnsignedString(negative ? -bits : bits, radix);
    }
    if (negative && conversion == 'u') {
      throw error("unsigned bignum format is invalid", "BADUNSIGNED");
    }
    String prefix = negative ? "-" : signed ? plusSign : "";
    if (conversion == 'p' || (alternate && (signed || radix != 10) && !digits.equals("0"))) {
      prefix += radix == 16 ? "0x" : radix == 10 ? "0d" : "0" + conversion;
    }
    int zeros = zeroPad ? width - prefix.length() : 0;
    zeros = (precision == UNSPECIFIED ? zeros : room(precision)) - digits.length();
    appendNumber(prefix, zeros, conversion == 'X' ? digits.toUpperCase(Locale.ROOT) : digits);
  }

  private static long truncate(Value integer, Size size, boolean signed) throws TclException {
    long bits =
        integer instanceof IntValue small ? small.value : integer.asBigInteger().longValue();
    int unused = size == Size.SHORT ? 48 : size == Size.INT ? 32 : 0;
    return signed ? bits << unused >> unused : bits << unused >>> unused;
  }

  private void appendDouble(Value argument, char conversion) throws TclException {
    double number = argument.asDouble();
    String prefix = Math.copySign(1, number) < 0 ? "-" : plusSign;
    double magnitude = Math.abs(number);
    boolean finite = Double.isFinite(number);
    int places = precision == UNSPECIFIED ? 6 : room(precision);
    String digits = "inf";
    if (finite) {
      digits =
          switch (conversion) {
            case 'f' -> FloatDigits.fixed(magnitude, places, alternate);
            case 'e', 'E' -> FloatDigits.scientific(magnitude, places, alternate);
            case 'g', 'G' -> FloatDigits.general(magnitude, Math.max(places, 1), alternate);
            default -> FloatDigits.hexadecimal(magnitude, precision, alternate);
          };
      prefix = conversion == 'a' || conversion == 'A' ? prefix + "0x" : prefix;
    }
    if (Character.isUpperCase(conversion)) {
      digits = digits.toUpperCase(Locale.ROOT).replace('P', 'p');
    }
    int zeros = zeroPad && finite && !leftJustify ? width - prefix.length() - digits.length() : 0;
    appendNumber(prefix, zeros, digits);
  }

  private void appendNumber(String prefix, int zeros, String digits) {
    int spaces = width - prefix.length() - Math.max(zeros, 0) - digits.length();
    pad(' ', leftJustify ? 0 : spaces);
    out.append(prefix);
    pad('0', zeros);
    out.append(digits);
    pad(' ', leftJustify ? spaces : 0);
  }

  private void pad(char padding, int count) {
    for (int i = 0; i < count; i++) {
      out.append(padding);
    }
  }
}
