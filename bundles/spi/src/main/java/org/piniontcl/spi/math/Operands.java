package org.piniontcl.spi.math;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.BigValue;
import org.piniontcl.api.internal.value.DoubleValue;
import org.piniontcl.api.internal.value.IntValue;
import org.piniontcl.api.internal.value.Numbers;
import org.piniontcl.parser.NumberSyntax;

/** Reads operands as numbers, and says what is wrong with those that are not. */
final class Operands {
  static final String ONLY = "operand";
  static final String LEFT = "left operand";
  static final String RIGHT = "right operand";

  private Operands() {}

  /** The operand as an {@code IntValue}, a {@code BigValue}, or a {@code DoubleValue} not NaN. */
  static Value number(Value operand, Operator operator, String role) throws TclException {
    Value number = Numbers.parse(operand);
    if (number == null || Arithmetic.isNaN(number)) {
      throw unusable(operand, number, operator, role);
    }
    return number;
  }

  /** The operand as an {@code IntValue} or a {@code BigValue}. */
  static Value integer(Value operand, Operator operator, String role) throws TclException {
    Value number = Numbers.parse(operand);
    if (number == null || number instanceof DoubleValue) {
      throw unusable(operand, number, operator, role);
    }
    return number;
  }

  /** The truth of the operand of {@code !}. */
  static boolean truth(Value operand) throws TclException {
    Value number = Numbers.parse(operand);
    if (number != null && !Arithmetic.isNaN(number)) {
      return toDouble(number) != 0;
    }
    Boolean word = NumberSyntax.parseBoolean(operand.toString());
    if (word == null) {
      throw unusable(operand, number, Operator.NOT, ONLY);
    }
    return word;
  }

  static double toDouble(Value number) {
    if (number instanceof DoubleValue floating) {
      return floating.value;
    }
    return number instanceof IntValue small
        ? (double) small.value
        : ((BigValue) number).value.doubleValue();
  }

  static BigInteger toBig(Value integer) {
    return integer instanceof IntValue small
        ? BigInteger.valueOf(small.value)
        : ((BigValue) integer).value;
  }

  static int signum(Value integer) {
    return integer instanceof IntValue small ? Long.signum(small.value) : toBig(integer).signum();
  }

  private static TclException unusable(
      Value operand, @Nullable Value number, Operator operator, String role) {
    String use = " as " + role + " of \"" + operator.symbol() + "\"";
    if (number == null && Numbers.looksLikeList(operand)) {
      return new TclException("cannot use a list" + use, "ARITH", "DOMAIN", "list");
    }
    String what;
    if (number == null) {
      what = "non-numeric string";
    } else {
      what = Arithmetic.isNaN(number) ? "non-numeric floating-point value" : "floating-point value";
    }
    return new TclException(
        "cannot use " + what + " \"" + operand + "\"" + use, "ARITH", "DOMAIN", what);
  }
}
