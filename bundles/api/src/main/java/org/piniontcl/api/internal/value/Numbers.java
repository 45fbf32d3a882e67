package org.piniontcl.api.internal.value;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.parser.ListSyntax;
import org.piniontcl.parser.NumberSyntax;

/** Reads values as numbers and booleans. */
public final class Numbers {
  private static final int QUOTED_LIMIT = 50;

  private Numbers() {}

  /** The {@link IntValue}, {@link BigValue} or {@link DoubleValue} that it spells, or null. */
  public static @Nullable Value parse(Value value) {
    if (value instanceof StringValue string) {
      return string.number();
    }
    return value instanceof CachingValue other ? parseOther(other) : value;
  }

  private static @Nullable Value parseOther(CachingValue value) {
    if (value instanceof DictValue || (value instanceof ListValue list && list.size() != 1)) {
      return null;
    }
    return Strings.isBuffer(value) && !mayStartNumber(value) ? null : value.text().number();
  }

  private static boolean mayStartNumber(Value buffer) {
    for (int i = 0; i < QUOTED_LIMIT; i++) {
      int c = Character.toLowerCase(Strings.codePointAt(buffer, i));
      if (c > ' ' && "0123456789abcdefinotxy_+-.()".indexOf(c) < 0) {
        return false;
      }
    }
    return true;
  }

  public static Value valueOf(BigInteger integer) {
    return integer.bitLength() < Long.SIZE
        ? IntValue.valueOf(integer.longValue())
        : new BigValue(integer);
  }

  /** The value for what {@link NumberSyntax} read. */
  public static Value box(Number number) {
    if (number instanceof Double) {
      return new DoubleValue(number.doubleValue());
    }
    return number instanceof BigInteger big ? valueOf(big) : IntValue.valueOf(number.longValue());
  }

  /** The number, if the value is spelt just as that number would be; else the value itself. */
  public static Value canonical(Value value) {
    Value number = value instanceof StringValue string ? string.number() : null;
    return number != null && number.toString().equals(value.toString()) ? number : value;
  }

  /** The {@code Long} or {@code Double} that it has been used as and is spelt as, or null. */
  public static @Nullable Number held(Value value) {
    Value held =
        value instanceof StringValue text && text.isKnownNumber() ? canonical(text) : value;
    if (held instanceof IntValue integer) {
      return integer.value;
    }
    return held instanceof DoubleValue real && !Double.isNaN(real.value) ? real.value : null;
  }

  public static int toInt(Value value) throws TclException {
    long wide = toLong(value);
    if (wide != (int) wide) {
      throw tooLarge();
    }
    return (int) wide;
  }

  public static long toLong(Value value) throws TclException {
    return value instanceof IntValue integer ? integer.value : parseLong(value);
  }

  private static long parseLong(Value value) throws TclException {
    Value number = parse(value);
    if (number instanceof IntValue integer) {
      return integer.value;
    }
    if (number instanceof BigValue) {
      throw tooLarge();
    }
    throw expected("integer", value, value instanceof DoubleValue ? "INTEGER" : "NUMBER");
  }

  /** The value as an {@link IntValue} or a {@link BigValue}. */
  public static Value toInteger(Value value) throws TclException {
    Value number = parse(value);
    if (number == null || number instanceof DoubleValue) {
      throw expected("integer", value, number == null ? "NUMBER" : "INTEGER");
    }
    return number;
  }

  public static BigInteger toBigInteger(Value value) throws TclException {
    Value integer = toInteger(value);
    return integer instanceof BigValue big
        ? big.value
        : BigInteger.valueOf(((IntValue) integer).value);
  }

  /** Any number as a double; NaN is an error. */
  public static double toDouble(Value value) throws TclException {
    Value number = parse(value);
    if (number instanceof DoubleValue real) {
      return notNan(real.value);
    }
    if (number instanceof IntValue integer) {
      return (double) integer.value;
    }
    if (number instanceof BigValue big) {
      return big.value.doubleValue();
    }
    throw expected("floating-point number", value, "NUMBER");
  }

  public static boolean toBoolean(Value value) throws TclException {
    return value instanceof IntValue integer ? integer.value != 0 : parseBoolean(value);
  }

  private static boolean parseBoolean(Value value) throws TclException {
    Value number = parse(value);
    if (number != null) {
      return toDouble(number) != 0;
    }
    Boolean word = NumberSyntax.parseBoolean(value.toString());
    if (word == null) {
      throw expected("boolean value", value, "NUMBER");
    }
    return word;
  }

  private static double notNan(double number) throws TclException {
    if (Double.isNaN(number)) {
      throw new TclException(
          "floating point value is Not a Number", "TCL", "VALUE", "DOUBLE", "NAN");
    }
    return number;
  }

  /** Tcl's error for an integer beyond the range that a command takes. */
  public static TclException tooLarge() {
    String message = "integer value too large to represent";
    return new TclException(message, "ARITH", "IOVERFLOW", message);
  }

  /** Tcl's error for a value that is not the kind of number wanted, such as "integer". */
  public static TclException expected(String kind, Value value) {
    return expected(kind, value, "NUMBER");
  }

  private static TclException expected(String kind, Value value, String code) {
    return new TclException(
        "expected " + kind + " but got " + describe(value), "TCL", "VALUE", code);
  }

  private static String describe(Value value) {
    if (looksLikeList(value)) {
      return "a list";
    }
    String text = value.toString();
    int end = 0;
    int bytes = 0;
    while (end < text.length()) {
      int codePoint = text.codePointAt(end);
      bytes += codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
      if (bytes > QUOTED_LIMIT) {
        break;
      }
      end += Character.charCount(codePoint);
    }
    return '"' + text.substring(0, end) + '"';
  }

  /** Whether an error message calls the value "a list" rather than quoting it. */
  public static boolean looksLikeList(Value value) {
    if (value instanceof ListValue list && list.size() > 1) {
      return true;
    }
    String text = value.toString().trim();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == ' ' || (c >= '\t' && c <= '\r')) {
        return ListSyntax.failIndex(value.toString()) < 0;
      }
    }
    return false;
  }
}
