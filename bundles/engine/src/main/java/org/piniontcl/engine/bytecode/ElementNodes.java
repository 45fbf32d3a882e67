package org.piniontcl.engine.bytecode;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.compiler.bytecode.Instruction;
import org.piniontcl.compiler.bytecode.Op;
import org.piniontcl.compiler.operation.Operands;
import org.piniontcl.compiler.operation.Update;
import org.piniontcl.engine.variable.NameHint;
import org.piniontcl.engine.variable.Var;

/** Makes the nodes that read and change the elements of arrays. */
final class ElementNodes {
  private ElementNodes() {}

  static Expression of(Instruction in, Expression.Place place, Expression[] operands) {
    Value key = operands[0].constant;
    return key != null && (in.op == Op.LOAD_ELEMENT || in.op == Op.STORE_ELEMENT)
        ? withConstantKey(in, place, operands, new NameHint(key.toString()))
        : withAnyKey(in, place, operands);
  }

  /** Libraries keep records in arrays, and each field is at the same place in all of them. */
  private static Expression withConstantKey(
      Instruction in, Expression.Place place, Expression[] operands, NameHint hint) {
    int array = in.index;
    if (in.op == Op.LOAD_ELEMENT) {
      return new Expression(place, operands) {
        @Override
        Value apply(BytecodeActivation run, Value key, Value unused) throws TclException {
          Var element = run.element(array, hint);
          Value value = element == null ? null : element.untracedValue();
          return value != null ? value : run.loadElement(array, key);
        }
      };
    }
    return new Expression(place, operands) {
      @Override
      Value apply(BytecodeActivation run, Value key, Value value) throws TclException {
        Var element = run.element(array, hint);
        if (element == null || !element.isPlain()) {
          return run.storeElement(array, key, value);
        }
        element.value = value;
        return value;
      }
    };
  }

  private static Expression withAnyKey(
      Instruction in, Expression.Place place, Expression[] operands) {
    int array = in.index;
    return switch (in.op) {
      case LOAD_ELEMENT ->
          new Expression(place, operands) {
            @Override
            Value apply(BytecodeActivation run, Value key, Value unused) throws TclException {
              return run.loadElement(array, key);
            }
          };
      case EXISTS_ELEMENT ->
          new Expression(place, operands) {
            @Override
            Value apply(BytecodeActivation run, Value key, Value unused) {
              return Value.of(run.elementExists(array, key));
            }
          };
      case STORE_ELEMENT ->
          new Expression(place, operands) {
            @Override
            Value apply(BytecodeActivation run, Value key, Value value) throws TclException {
              return run.storeElement(array, key, value);
            }
          };
      case INCR_ELEMENT ->
          new Expression(place, operands) {
            @Override
            Value apply(BytecodeActivation run, Value key, Value amount) throws TclException {
              return run.incrementElement(array, key, amount);
            }
          };
      default ->
          new Expression.Variadic(place, operands) {
            @Override
            @Nullable Value apply(BytecodeActivation run, Value first, Value second)
                throws TclException {
              Value[] values = operands(run);
              return values == null
                  ? null
                  : run.updateElement(
                      array,
                      values[0],
                      (Update) in.constant(),
                      Operands.copy(values, 1, values.length - 1));
            }
          };
    };
  }
}
