package org.piniontcl.engine.bytecode;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.compiler.bytecode.Instruction;
import org.piniontcl.compiler.bytecode.JumpTable;
import org.piniontcl.compiler.operation.ListWalk;

/** Makes the nodes that serve loops, jumps and the operand stack. */
final class ControlNodes {
  private ControlNodes() {}

  /** Puts operands on the stack, for an instruction that needs them there. */
  static Expression push(Expression.Place place, Expression[] operands) {
    return new Expression(place) {
      @Override
      @Nullable Value apply(BytecodeActivation run, Value first, Value second) throws TclException {
        for (Expression operand : operands) {
          Value value = operand.get(run, run.slots);
          if (value == null) {
            return null;
          }
          run.slots[operand.position] = value;
        }
        return Value.empty();
      }
    };
  }

  /** A rare instruction, with all its operands on the stack. */
  static Expression onStack(Expression.Place place, Instruction in) {
    return new Expression(place) {
      @Override
      @Nullable Value apply(BytecodeActivation run, Value first, Value second) throws TclException {
        Step step = StackInstructions.perform(run, in);
        if (step == null) {
          return Value.empty();
        }
        run.stopWith(step);
        return null;
      }
    };
  }

  /** The instruction at which a {@code switch} goes on. */
  static Expression arm(
      Expression.Place place, JumpTable table, Expression subject, int otherwise) {
    Map<String, Value> arms = new HashMap<>();
    table.arms().forEach((pattern, arm) -> arms.put(pattern, Value.of(arm.position())));
    Value none = Value.of(otherwise);
    return new Expression(place, subject) {
      @Override
      Value apply(BytecodeActivation run, Value text, Value unused) {
        return arms.getOrDefault(text.toString(), none);
      }
    };
  }

  static Expression startWalk(Expression.Place place, int[] strides, Expression[] lists) {
    if (lists.length == 1) {
      return new Expression(place, lists) {
        @Override
        Value apply(BytecodeActivation run, Value list, Value unused) throws TclException {
          run.slots[position] = new ListWalk(list, strides[0]);
          return Value.empty();
        }
      };
    }
    return new Expression.Variadic(place, lists) {
      @Override
      @Nullable Value apply(BytecodeActivation run, Value first, Value second) throws TclException {
        Value[] values = operands(run);
        if (values == null) {
          return null;
        }
        run.slots[position] = ListWalk.of(values, strides);
        return Value.empty();
      }
    };
  }

  /**
   * Advances the walk beneath it on the stack, and tells whether there is another turn. If so, it
   * sets these variables from the first list, as the instructions that follow it would.
   */
  static Expression advanceWalk(Expression.Place place, int[] variables) {
    return new Expression(place) {
      @Override
      Value apply(BytecodeActivation run, Value first, Value second) throws TclException {
        ListWalk walk = run.walk(position - 1);
        if (!walk.advance()) {
          return Value.of(false);
        }
        for (int i = 0; i < variables.length; i++) {
          run.store(variables[i], walk.value(0, i));
        }
        return Value.of(true);
      }
    };
  }

  /** The value that the walk beneath it on the stack has for one loop variable. */
  static Expression walkValue(Expression.Place place, ListWalk.Position variable) {
    return new Expression(place) {
      @Override
      Value apply(BytecodeActivation run, Value first, Value second) {
        return run.walk(position - 1).value(variable.list(), variable.offset());
      }
    };
  }
}
