package org.piniontcl.engine.bytecode;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.api.internal.value.Lists;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.compiler.operation.ListWalk;
import org.piniontcl.compiler.operation.NameJoiner;
import org.piniontcl.compiler.operation.Primitive;
import org.piniontcl.spi.math.Arithmetic;
import org.piniontcl.spi.math.Operator;
import org.piniontcl.spi.value.Dicts;

/** Makes the nodes that compute a value from values. The common operations have a class each. */
final class ValueNodes {
  private ValueNodes() {}

  static Expression operator(Operator operator, Expression.Place place, Expression[] operands) {
    if (operands.length == 1) {
      return new Expression.Unary(place, operands[0]) {
        @Override
        Value apply(BytecodeActivation run, Value value) throws TclException {
          return operator.apply(value);
        }
      };
    }
    return switch (operator) {
      case ADD ->
          new Expression.Binary(place, operands) {
            @Override
            Value apply(BytecodeActivation run, Value first, Value second) throws TclException {
              return Arithmetic.add(first, second);
            }
          };
      case SUBTRACT ->
          new Expression.Binary(place, operands) {
            @Override
            Value apply(BytecodeActivation run, Value first, Value second) throws TclException {
              return Arithmetic.subtract(first, second);
            }
          };
      default ->
          new Expression.Binary(place, operands) {
            @Override
            Value apply(BytecodeActivation run, Value first, Value second) throws TclException {
              return operator.apply(first, second);
            }
          };
    };
  }

  static Expression primitive(Primitive primitive, Expression.Place place, Expression[] operands) {
    return switch (operands.length) {
      case 1 -> unary(primitive, place, operands[0]);
      case 2 -> binary(primitive, place, operands);
      default ->
          new Expression.Variadic(place, operands) {
            @Override
            Value apply(BytecodeActivation run, Value[] values) throws TclException {
              return primitive.apply(values, 0, values.length);
            }
          };
    };
  }

  private static Expression unary(Primitive primitive, Expression.Place place, Expression operand) {
    return switch (primitive) {
      case LLENGTH ->
          new Expression.Unary(place, operand) {
            @Override
            Value apply(BytecodeActivation run, Value value) throws TclException {
              return Value.of(Lists.length(value));
            }
          };
      case AS_LIST ->
          new Expression.Unary(place, operand) {
            @Override
            Value apply(BytecodeActivation run, Value value) throws TclException {
              return ListValue.from(value);
            }
          };
      default ->
          new Expression.Unary(place, operand) {
            @Override
            Value apply(BytecodeActivation run, Value value) throws TclException {
              return primitive.apply(value);
            }
          };
    };
  }

  private static Expression binary(
      Primitive primitive, Expression.Place place, Expression[] operands) {
    return switch (primitive) {
      case LINDEX ->
          new Expression.Binary(place, operands) {
            @Override
            Value apply(BytecodeActivation run, Value list, Value index) throws TclException {
              return Lists.index(list, index);
            }
          };
      case DICT_GET ->
          new Expression.Binary(place, operands) {
            @Override
            Value apply(BytecodeActivation run, Value dict, Value key) throws TclException {
              return Dicts.get(dict, key);
            }
          };
      case INDEX ->
          new Expression.Binary(place, operands) {
            @Override
            Value apply(BytecodeActivation run, Value text, Value index) throws TclException {
              return Strings.index(text, index);
            }
          };
      default ->
          new Expression.Binary(place, operands) {
            @Override
            Value apply(BytecodeActivation run, Value first, Value second) throws TclException {
              return primitive.apply(first, second);
            }
          };
    };
  }

  static Expression list(Expression.Place place, Expression[] operands) {
    return new Expression.Variadic(place, operands) {
      @Override
      Value apply(BytecodeActivation run, Value[] values) {
        return ListValue.wrap(values);
      }
    };
  }

  static Expression join(Expression.Place place, Expression[] operands) {
    Value ending = operands.length == 2 ? operands[1].constant : null;
    if (ending != null && ending.toString().startsWith("::")) {
      NameJoiner joiner = new NameJoiner(Value.empty(), ending);
      return new Expression.Binary(place, operands) {
        @Override
        Value apply(BytecodeActivation run, Value namespace, Value tail) {
          return joiner.join(namespace);
        }
      };
    }
    return new Expression.Variadic(place, operands) {
      @Override
      Value apply(BytecodeActivation run, Value[] values) {
        return Strings.join(values, 0, values.length);
      }
    };
  }

  /** The value that the walk beneath it on the stack has for one loop variable. */
  static Expression walkValue(ListWalk.Position variable, Expression.Place place) {
    int list = variable.list();
    int offset = variable.offset();
    return new Expression(place) {
      @Override
      Value evaluate(BytecodeActivation run, @Nullable Object[] slots) {
        return run.walk(position - 1).value(list, offset);
      }
    };
  }
}
