package org.piniontcl.engine.bytecode;

import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.spi.math.Arithmetic;
import org.piniontcl.spi.math.Comparison;
import org.piniontcl.spi.math.Operator;

/** Makes the nodes of {@code expr}'s operators. The common ones have a class each. */
final class OperatorNodes {
  private OperatorNodes() {}

  static Expression of(Operator operator, Expression.Place place, Expression[] operands) {
    if (operator.isUnary()) {
      return new Expression(place, operands) {
        @Override
        Value apply(BytecodeActivation run, Value operand, Value unused) throws TclException {
          return operator.apply(operand);
        }
      };
    }
    return operator.isComparison()
        ? comparison(operator, place, operands)
        : arithmetic(operator, place, operands);
  }

  private static Expression arithmetic(
      Operator operator, Expression.Place place, Expression[] operands) {
    return switch (operator) {
      case ADD ->
          new Expression(place, operands) {
            @Override
            Value apply(BytecodeActivation run, Value first, Value second) throws TclException {
              return Arithmetic.add(first, second);
            }
          };
      case SUBTRACT ->
          new Expression(place, operands) {
            @Override
            Value apply(BytecodeActivation run, Value first, Value second) throws TclException {
              return Arithmetic.subtract(first, second);
            }
          };
      case MULTIPLY ->
          new Expression(place, operands) {
            @Override
            Value apply(BytecodeActivation run, Value first, Value second) throws TclException {
              return Arithmetic.multiply(first, second);
            }
          };
      default ->
          new Expression(place, operands) {
            @Override
            Value apply(BytecodeActivation run, Value first, Value second) throws TclException {
              return operator.apply(first, second);
            }
          };
    };
  }

  private static Expression comparison(
      Operator operator, Expression.Place place, Expression[] operands) {
    boolean sense =
        operator == Operator.STRING_EQUAL
            || operator == Operator.EQUAL
            || operator == Operator.LESS
            || operator == Operator.LESS_EQUAL;
    return switch (operator) {
      case STRING_EQUAL, STRING_NOT_EQUAL ->
          new Expression(place, operands) {
            @Override
            Value apply(BytecodeActivation run, Value first, Value second) {
              return Value.of(Strings.equal(first, second) == sense);
            }
          };
      case EQUAL, NOT_EQUAL ->
          new Expression(place, operands) {
            @Override
            Value apply(BytecodeActivation run, Value first, Value second) {
              return Value.of(Comparison.equal(first, second) == sense);
            }
          };
      case LESS, GREATER ->
          new Expression(place, operands) {
            @Override
            Value apply(BytecodeActivation run, Value first, Value second) {
              return Value.of(Comparison.less(sense ? first : second, sense ? second : first));
            }
          };
      case LESS_EQUAL, GREATER_EQUAL ->
          new Expression(place, operands) {
            @Override
            Value apply(BytecodeActivation run, Value first, Value second) {
              return Value.of(
                  Comparison.lessOrEqual(sense ? first : second, sense ? second : first));
            }
          };
      default ->
          new Expression(place, operands) {
            @Override
            Value apply(BytecodeActivation run, Value first, Value second) throws TclException {
              return Value.of(operator.test(first, second));
            }
          };
    };
  }
}
