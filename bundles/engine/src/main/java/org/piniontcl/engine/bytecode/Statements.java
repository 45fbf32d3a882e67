package org.piniontcl.engine.bytecode;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.compiler.bytecode.Instruction;
import org.piniontcl.compiler.operation.ListWalk;
import org.piniontcl.engine.tiering.Profile;

/** Makes the statements that store, link, and finish. */
final class Statements {
  private Statements() {}

  /** Puts operands on the stack, for an instruction that needs them there. */
  static Statement push(Expression[] operands, int next) {
    return new Statement() {
      @Override
      int run(BytecodeActivation run, @Nullable Object[] slots) throws TclException {
        for (Expression operand : operands) {
          Value value = operand.get(run, slots);
          if (value == null) {
            return STOP;
          }
          slots[operand.position] = value;
        }
        return next;
      }
    };
  }

  static Statement discard(Expression operand, int next) {
    return new Statement() {
      @Override
      int run(BytecodeActivation run, @Nullable Object[] slots) throws TclException {
        return operand.evaluate(run, slots) == null ? STOP : next;
      }
    };
  }

  static Statement store(int at, int variable, Expression operand, int next) {
    return new Statement() {
      @Override
      int run(BytecodeActivation run, @Nullable Object[] slots) throws TclException {
        Value value = operand.get(run, slots);
        if (value == null) {
          return STOP;
        }
        run.pc = at;
        run.store(variable, value);
        return next;
      }
    };
  }

  /** The instructions that make a local stand for another variable. */
  static Statement link(int at, Instruction in, Expression[] operands, int next) {
    int local = in.index;
    Expression left = operands[0];
    Expression right = operands[operands.length - 1];
    return switch (in.op) {
      case VARIABLE ->
          new Statement() {
            @Override
            int run(BytecodeActivation run, @Nullable Object[] slots) throws TclException {
              Value name = left.get(run, slots);
              if (name == null) {
                return STOP;
              }
              run.pc = at;
              run.declare(local, name);
              return next;
            }
          };
      case UPVAR ->
          new Statement() {
            @Override
            int run(BytecodeActivation run, @Nullable Object[] slots) throws TclException {
              Value name = left.get(run, slots);
              if (name == null) {
                return STOP;
              }
              run.pc = at;
              run.upvar(local, (Value) in.constant(), name);
              return next;
            }
          };
      default ->
          new Statement() {
            @Override
            int run(BytecodeActivation run, @Nullable Object[] slots) throws TclException {
              Value first = left.get(run, slots);
              if (first == null) {
                return STOP;
              }
              Value second = right.getAbove(first, run, slots);
              if (second == null) {
                return STOP;
              }
              run.pc = at;
              run.namespaceUpvar(local, first, second);
              return next;
            }
          };
    };
  }

  static Statement startWalk(Expression.Place place, int[] strides, Expression[] lists, int next) {
    return new Statement() {
      @Override
      int run(BytecodeActivation run, @Nullable Object[] slots) throws TclException {
        Value[] values = Expression.getAll(lists, run, slots);
        if (values == null) {
          return STOP;
        }
        run.pc = place.at();
        slots[place.position()] = new ListWalk(values, strides);
        return next;
      }
    };
  }

  static Statement done(Expression operand) {
    return new Statement() {
      @Override
      int run(BytecodeActivation run, @Nullable Object[] slots) throws TclException {
        Value value = operand.get(run, slots);
        if (value == null) {
          return STOP;
        }
        return run.stopWith(run.finish(value));
      }
    };
  }

  /** A rare instruction, with all its operands on the stack. */
  static Statement onStack(int at, Instruction in, int next) {
    return new Statement() {
      @Override
      int run(BytecodeActivation run, @Nullable Object[] slots) throws TclException {
        run.pc = at;
        Step step = StackInstructions.perform(run, in);
        return step == null ? next : run.stopWith(step);
      }
    };
  }

  /** One instruction, with the profile looking on. */
  static Statement observed(Profile profile, int at, Instruction in, int top, Statement plain) {
    return new Statement() {
      @Override
      int run(BytecodeActivation run, @Nullable Object[] slots) throws TclException {
        profile.before(in, at, slots, top);
        int next = plain.run(run, slots);
        if (next != STOP) {
          profile.after(in, at, slots, top);
        }
        return next;
      }
    };
  }
}
