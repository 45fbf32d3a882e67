package org.piniontcl.engine.bytecode;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.api.internal.value.Lists;
import org.piniontcl.api.internal.value.StringValue;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.compiler.operation.NameJoiner;
import org.piniontcl.compiler.operation.Primitive;
import org.piniontcl.spi.math.Operator;
import org.piniontcl.spi.text.SharedStrings;
import org.piniontcl.spi.value.Dicts;

/** Makes the nodes that compute a value from values. The common operations have a class each. */
final class ValueNodes {
  private ValueNodes() {}

  static Expression primitive(Primitive primitive, Expression.Place place, Expression[] operands) {
    return switch (operands.length) {
      case 1 -> unary(primitive, place, operands);
      case 2 -> binary(primitive, place, operands);
      default ->
          new Expression.Variadic(place, operands) {
            @Override
            @Nullable Value apply(BytecodeActivation run, Value first, Value second)
                throws TclException {
              Value[] values = operands(run);
              return values == null ? null : primitive.apply(values, 0, values.length);
            }
          };
    };
  }

  private static Expression unary(
      Primitive primitive, Expression.Place place, Expression[] operands) {
    return switch (primitive) {
      case LLENGTH ->
          new Expression(place, operands) {
            @Override
            Value apply(BytecodeActivation run, Value list, Value unused) throws TclException {
              return Value.of(Lists.length(list));
            }
          };
      case AS_LIST ->
          new Expression(place, operands) {
            @Override
            Value apply(BytecodeActivation run, Value value, Value unused) throws TclException {
              return ListValue.from(value);
            }
          };
      case LENGTH ->
          new Expression(place, operands) {
            @Override
            Value apply(BytecodeActivation run, Value text, Value unused) {
              return Value.of(Strings.length(text));
            }
          };
      default ->
          new Expression(place, operands) {
            @Override
            Value apply(BytecodeActivation run, Value value, Value unused) throws TclException {
              return primitive.apply(value);
            }
          };
    };
  }

  private static Expression binary(
      Primitive primitive, Expression.Place place, Expression[] operands) {
    return switch (primitive) {
      case LINDEX ->
          new Expression(place, operands) {
            @Override
            Value apply(BytecodeActivation run, Value list, Value index) throws TclException {
              return Lists.index(list, index);
            }
          };
      case DICT_GET ->
          new Expression(place, operands) {
            @Override
            Value apply(BytecodeActivation run, Value dict, Value key) throws TclException {
              return Dicts.get(dict, key);
            }
          };
      case INDEX ->
          new Expression(place, operands) {
            @Override
            Value apply(BytecodeActivation run, Value text, Value index) throws TclException {
              return Strings.index(text, index);
            }
          };
      case EQUAL -> OperatorNodes.of(Operator.STRING_EQUAL, place, operands);
      default ->
          new Expression(place, operands) {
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
      @Nullable Value apply(BytecodeActivation run, Value first, Value second) throws TclException {
        Value[] values = operands(run);
        return values == null ? null : ListValue.wrap(values);
      }
    };
  }

  static Expression join(Expression.Place place, Expression[] operands) {
    if (operands.length != 2) {
      return new Expression.Variadic(place, operands) {
        @Override
        @Nullable Value apply(BytecodeActivation run, Value first, Value second)
            throws TclException {
          Value[] values = operands(run);
          return values == null ? null : Strings.join(values, 0, values.length);
        }
      };
    }
    Value start = operands[0].constant;
    Value ending = operands[1].constant;
    if (ending != null && ending.toString().startsWith("::")) {
      return member(place, operands, ending);
    }
    if (start != null && start.toString().startsWith("::")) {
      NameJoiner joiner = new NameJoiner(start, Value.empty());
      return new Expression(place, operands) {
        @Override
        Value apply(BytecodeActivation run, Value prefix, Value rest) {
          return joiner.join(rest);
        }
      };
    }
    return new Expression(place, operands) {
      @Override
      Value apply(BytecodeActivation run, Value first, Value second) {
        return Strings.join(first, second);
      }
    };
  }

  /** A word such as <code>${object}::count</code>. */
  private static Expression member(Expression.Place place, Expression[] operands, Value ending) {
    NameJoiner joiner = new NameJoiner(Value.empty(), ending);
    String tail = SharedStrings.of(ending.toString().substring(2));
    boolean isSimple = tail.indexOf(':') < 0;
    return new Expression(place, operands) {
      @Override
      Value apply(BytecodeActivation run, Value namespace, Value unused) {
        Value word = joiner.join(namespace);
        if (isSimple && word != ending && word instanceof StringValue text && text.form() == null) {
          run.frame.namespace.tree.qualifiedNames.noteJoined(text, namespace, tail);
        }
        return word;
      }
    };
  }
}
