package org.piniontcl.engine.bytecode;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.compiler.bytecode.Instruction;
import org.piniontcl.compiler.operation.NamedAccess;
import org.piniontcl.compiler.operation.Operands;
import org.piniontcl.compiler.operation.Update;

/** Makes the nodes that read and change variables, and give a value. */
final class VariableNodes {
  private VariableNodes() {}

  static Expression scalar(Instruction in, Expression.Place place, Expression[] operands) {
    int variable = in.index;
    return switch (in.op) {
      case LOAD ->
          new Expression(place, variable, null) {
            @Override
            Value evaluate(BytecodeActivation run, @Nullable Object[] slots) throws TclException {
              run.pc = at;
              return run.load(variable);
            }
          };
      case EXISTS ->
          new Expression(place) {
            @Override
            Value evaluate(BytecodeActivation run, @Nullable Object[] slots) {
              run.pc = at;
              return Value.of(run.exists(variable));
            }
          };
      case STORE_KEEP ->
          new Expression.Unary(place, operands[0]) {
            @Override
            Value apply(BytecodeActivation run, Value value) throws TclException {
              return run.store(variable, value);
            }
          };
      case INCR ->
          new Expression.Unary(place, operands[0]) {
            @Override
            Value apply(BytecodeActivation run, Value value) throws TclException {
              return run.increment(variable, value);
            }
          };
      default -> update((Update) in.constant(), variable, place, operands);
    };
  }

  private static Expression update(
      Update update, int variable, Expression.Place place, Expression[] operands) {
    if (operands.length == 1 && update == Update.LAPPEND) {
      return new Expression.Unary(place, operands[0]) {
        @Override
        Value apply(BytecodeActivation run, Value value) throws TclException {
          return run.appendElement(variable, value);
        }
      };
    }
    if (operands.length == 1 && update == Update.APPEND) {
      return new Expression.Unary(place, operands[0]) {
        @Override
        Value apply(BytecodeActivation run, Value value) throws TclException {
          return run.append(variable, value);
        }
      };
    }
    return new Expression.Variadic(place, operands) {
      @Override
      Value apply(BytecodeActivation run, Value[] values) throws TclException {
        return run.update(variable, update, values);
      }
    };
  }

  static Expression element(Instruction in, Expression.Place place, Expression[] operands) {
    int array = in.index;
    return switch (in.op) {
      case LOAD_ELEMENT ->
          new Expression.Unary(place, operands[0]) {
            @Override
            Value apply(BytecodeActivation run, Value key) throws TclException {
              return run.loadElement(array, key);
            }
          };
      case EXISTS_ELEMENT ->
          new Expression.Unary(place, operands[0]) {
            @Override
            Value apply(BytecodeActivation run, Value key) {
              return Value.of(run.elementExists(array, key));
            }
          };
      case STORE_ELEMENT ->
          new Expression.Binary(place, operands) {
            @Override
            Value apply(BytecodeActivation run, Value key, Value value) throws TclException {
              return run.storeElement(array, key, value);
            }
          };
      case INCR_ELEMENT ->
          new Expression.Binary(place, operands) {
            @Override
            Value apply(BytecodeActivation run, Value key, Value amount) throws TclException {
              return run.incrementElement(array, key, amount);
            }
          };
      default ->
          new Expression.Variadic(place, operands) {
            @Override
            Value apply(BytecodeActivation run, Value[] values) throws TclException {
              return run.updateElement(
                  array,
                  values[0],
                  (Update) in.constant(),
                  Operands.copy(values, 1, values.length - 1));
            }
          };
    };
  }

  /** An access by a computed name, whose traces may do whatever a call may. */
  static Expression named(NamedAccess access, Expression.Place place, Expression[] operands) {
    return new Expression.Variadic(place, operands) {
      @Override
      @Nullable Value apply(BytecodeActivation run, Value[] values) throws TclException {
        return run.proceedWith((Value) access.apply(run.frame, values, 0, values.length), position);
      }
    };
  }
}
