package org.piniontcl.spi.math;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.Strings;

/** The operators that evaluate all their operands: every one but {@code && || ?:}. */
public enum Operator {
  NEGATE("-"),
  PLUS("+"),
  NOT("!"),
  BIT_NOT("~"),

  POWER("**"),
  MULTIPLY("*"),
  DIVIDE("/"),
  REMAINDER("%"),
  ADD("+"),
  SUBTRACT("-"),
  SHIFT_LEFT("<<"),
  SHIFT_RIGHT(">>"),

  LESS("<"),
  GREATER(">"),
  LESS_EQUAL("<="),
  GREATER_EQUAL(">="),
  EQUAL("=="),
  NOT_EQUAL("!="),
  STRING_EQUAL("eq"),
  STRING_NOT_EQUAL("ne"),
  STRING_LESS("lt"),
  STRING_GREATER("gt"),
  STRING_LESS_EQUAL("le"),
  STRING_GREATER_EQUAL("ge"),
  IN("in"),
  NOT_IN("ni"),

  BIT_AND("&"),
  BIT_XOR("^"),
  BIT_OR("|");

  private static final Map<String, Operator> UNARY = bySymbol(true);
  private static final Map<String, Operator> BINARY = bySymbol(false);

  private final String symbol;

  Operator(String symbol) {
    this.symbol = symbol;
  }

  private static Map<String, Operator> bySymbol(boolean unary) {
    Map<String, Operator> operators = new HashMap<>();
    for (Operator operator : values()) {
      if (operator.isUnary() == unary) {
        operators.put(operator.symbol, operator);
      }
    }
    return operators;
  }

  public static @Nullable Operator unary(String symbol) {
    return UNARY.get(symbol);
  }

  public static @Nullable Operator binary(String symbol) {
    return BINARY.get(symbol);
  }

  public String symbol() {
    return symbol;
  }

  public boolean isUnary() {
    return compareTo(BIT_NOT) <= 0;
  }

  /** Whether {@link #test} applies. */
  public boolean isComparison() {
    return compareTo(LESS) >= 0 && compareTo(NOT_IN) <= 0;
  }

  public Value apply(Value operand) throws TclException {
    return switch (this) {
      case NEGATE -> Arithmetic.negate(operand);
      case PLUS -> Operands.number(operand, this, Operands.ONLY);
      case NOT -> Value.of(!Operands.truth(operand));
      case BIT_NOT -> Bits.not(operand);
      default -> throw new IllegalStateException(this + " takes two operands");
    };
  }

  public Value apply(Value left, Value right) throws TclException {
    return switch (this) {
      case POWER -> Power.raise(left, right);
      case MULTIPLY -> Arithmetic.multiply(left, right);
      case DIVIDE -> Arithmetic.divide(left, right);
      case REMAINDER -> Arithmetic.remainder(left, right);
      case ADD -> Arithmetic.add(left, right);
      case SUBTRACT -> Arithmetic.subtract(left, right);
      case SHIFT_LEFT -> Bits.shiftLeft(left, right);
      case SHIFT_RIGHT -> Bits.shiftRight(left, right);
      case BIT_AND -> Bits.and(left, right);
      case BIT_XOR -> Bits.xor(left, right);
      case BIT_OR -> Bits.or(left, right);
      default -> Value.of(test(left, right));
    };
  }

  /** Applies a comparison. */
  public boolean test(Value left, Value right) throws TclException {
    return switch (this) {
      case LESS -> Comparison.less(left, right);
      case GREATER -> Comparison.less(right, left);
      case LESS_EQUAL -> Comparison.lessOrEqual(left, right);
      case GREATER_EQUAL -> Comparison.lessOrEqual(right, left);
      case EQUAL -> Comparison.equal(left, right);
      case NOT_EQUAL -> !Comparison.equal(left, right);
      case STRING_EQUAL -> Strings.equal(left, right);
      case STRING_NOT_EQUAL -> !Strings.equal(left, right);
      case STRING_LESS -> Strings.compare(left, right) < 0;
      case STRING_GREATER -> Strings.compare(left, right) > 0;
      case STRING_LESS_EQUAL -> Strings.compare(left, right) <= 0;
      case STRING_GREATER_EQUAL -> Strings.compare(left, right) >= 0;
      case IN -> Comparison.isElement(left, right);
      case NOT_IN -> !Comparison.isElement(left, right);
      default -> throw new IllegalStateException(this + " is no comparison");
    };
  }
}
