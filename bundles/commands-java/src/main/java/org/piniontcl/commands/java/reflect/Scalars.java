package org.piniontcl.commands.java.reflect;

import java.math.BigDecimal;
import java.util.Arrays;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.BigValue;
import org.piniontcl.api.internal.value.DoubleValue;
import org.piniontcl.api.internal.value.IntValue;
import org.piniontcl.api.internal.value.Numbers;
import org.piniontcl.spi.text.Options;

/** Reads Tcl values as Java's numbers, booleans, characters and enums, with Tcl's errors. */
public final class Scalars {
  private Scalars() {}

  public static Object read(Value word, TargetType target, Class<?> type) throws TclException {
    return switch (target) {
      case INT -> Integer.valueOf(word.asInt());
      case LONG -> Long.valueOf(word.asLong());
      case SHORT -> Short.valueOf((short) within(word, Short.MIN_VALUE, Short.MAX_VALUE));
      // Tcl's bytes are unsigned and Java's signed, so both are welcome.
      case BYTE -> Byte.valueOf((byte) within(word, Byte.MIN_VALUE, 0xFF));
      case BIG_INTEGER -> word.asBigInteger();
      case DOUBLE -> Double.valueOf(real(word));
      case FLOAT -> Float.valueOf((float) real(word));
      case BIG_DECIMAL -> decimal(word);
      case NUMBER -> number(word);
      case BOOLEAN -> Boolean.valueOf(word.asBoolean());
      case CHAR -> character(word);
      case ENUM -> constant(word, type);
      case BYTES -> word.asBytes();
      default -> throw new IllegalArgumentException(target + " is no scalar");
    };
  }

  /** For {@code Object...}: a number if the word is just how Java would print it, else a string. */
  public static Object guess(Value word) throws TclException {
    String text = word.toString();
    if (Numbers.parse(word) != null) {
      Object number = number(word);
      if (number.toString().equals(text) || word instanceof DoubleValue) {
        return number;
      } else if (number instanceof Double && text.matches("-?(0|[1-9]\\d*)\\.\\d+")) {
        return new BigDecimal(text);
      }
    }
    return text;
  }

  private static long within(Value word, long least, long most) throws TclException {
    long value = word.asLong();
    if (value < least || value > most) {
      throw Numbers.tooLarge();
    }
    return value;
  }

  /** Unlike Tcl's own commands, Java takes NaN. */
  private static double real(Value word) throws TclException {
    return Numbers.parse(word) instanceof DoubleValue real ? real.value : word.asDouble();
  }

  private static Object number(Value word) throws TclException {
    Value number = Numbers.parse(word);
    if (number instanceof IntValue integer) {
      if (integer.value == (int) integer.value) {
        return (int) integer.value;
      }
      return integer.value;
    }
    if (number instanceof BigValue big) {
      return big.value;
    }
    return real(word);
  }

  private static BigDecimal decimal(Value word) throws TclException {
    if (!(Numbers.parse(word) instanceof DoubleValue)) {
      return new BigDecimal(word.asBigInteger());
    }
    try {
      return new BigDecimal(word.toString().strip().replace("_", ""));
    } catch (NumberFormatException infinite) {
      throw Numbers.expected("decimal number", word);
    }
  }

  private static Character character(Value word) throws TclException {
    String text = word.toString();
    if (text.length() != 1) {
      throw new TclException(
          "expected character but got \"" + text + "\"", "TCL", "VALUE", "CHARACTER");
    }
    return text.charAt(0);
  }

  private static Object constant(Value word, Class<?> type) throws TclException {
    Object[] constants = type.getEnumConstants();
    String[] names =
        Arrays.stream(constants).map(each -> ((Enum<?>) each).name()).toArray(String[]::new);
    return constants[Options.exactIndex(word, type.getSimpleName(), names)];
  }
}
