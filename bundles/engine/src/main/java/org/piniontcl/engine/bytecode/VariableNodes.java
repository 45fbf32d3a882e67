package org.piniontcl.engine.bytecode;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.compiler.bytecode.Instruction;
import org.piniontcl.compiler.operation.NamedAccess;
import org.piniontcl.compiler.operation.Update;
import org.piniontcl.engine.variable.Var;
import org.piniontcl.engine.variable.VarTable;

/** Makes the nodes that read and change scalar variables, and those with computed names. */
final class VariableNodes {
  private VariableNodes() {}

  static Expression scalar(Instruction in, Expression.Place place, Expression[] operands) {
    int variable = in.index;
    return switch (in.op) {
      case LOAD -> new Expression.Slot(place, variable);
      case EXISTS ->
          new Expression(place, operands) {
            @Override
            Value apply(BytecodeActivation run, Value first, Value second) {
              return Value.of(run.exists(variable));
            }
          };
      case STORE_KEEP ->
          new Expression(place, operands) {
            @Override
            Value apply(BytecodeActivation run, Value value, Value unused) throws TclException {
              return run.store(variable, value);
            }
          };
      case INCR ->
          new Expression(place, operands) {
            @Override
            Value apply(BytecodeActivation run, Value amount, Value unused) throws TclException {
              return run.increment(variable, amount);
            }
          };

      default -> update((Update) in.constant(), variable, place, operands);
    };
  }

  private static Expression update(
      Update update, int variable, Expression.Place place, Expression[] operands) {
    if (operands.length == 1 && update == Update.LAPPEND) {
      return new Expression(place, operands) {
        @Override
        Value apply(BytecodeActivation run, Value element, Value unused) throws TclException {
          return run.appendElement(variable, element);
        }
      };
    }
    if (operands.length == 1 && update == Update.APPEND) {
      return new Expression(place, operands) {
        @Override
        Value apply(BytecodeActivation run, Value text, Value unused) throws TclException {
          return run.append(variable, text);
        }
      };
    }
    return new Expression.Variadic(place, operands) {
      @Override
      @Nullable Value apply(BytecodeActivation run, Value first, Value second) throws TclException {
        Value[] values = operands(run);
        return values == null ? null : run.update(variable, update, values);
      }
    };
  }

  /** An access by a computed name, whose traces may do whatever a call may. */
  static Expression named(NamedAccess access, Expression.Place place, Expression[] operands) {
    return new Expression.Variadic(place, operands) {
      @Override
      @Nullable Value apply(BytecodeActivation run, Value first, Value second) throws TclException {
        Value[] values = operands(run);
        if (values == null) {
          return null;
        }
        Var variable = run.variableNamed(values[0]);
        Value result = variable == null ? null : untraced(access, variable, values);
        return result != null
            ? result
            : run.proceedWith((Value) access.apply(run.frame, values, 0, values.length), position);
      }
    };
  }

  /** The result of an access that runs no trace and cannot fail; else null, with nothing done. */
  private static @Nullable Value untraced(NamedAccess access, Var named, Value[] operands) {
    boolean sets = access == NamedAccess.SET;
    Var variable = named;
    if (operands.length == (sets ? 3 : 2)) {
      VarTable elements = named.untracedElements();
      if (elements == null) {
        return null;
      }
      variable = elements.find(operands[1].toString(), sets);
      if (variable == null) {
        return access == NamedAccess.EXISTS ? Value.of(false) : null;
      }
    }
    if (!variable.isPlain()) {
      return null;
    }
    if (sets) {
      variable.value = operands[operands.length - 1];
    }
    return access == NamedAccess.EXISTS ? Value.of(variable.value != null) : variable.value;
  }
}
