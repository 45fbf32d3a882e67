package org.piniontcl.engine.bytecode;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.IntValue;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.compiler.bytecode.JumpTable;
import org.piniontcl.compiler.bytecode.Label;
import org.piniontcl.spi.math.Comparison;
import org.piniontcl.spi.math.Operator;

/** Makes the statements that choose where to go on. */
final class Branches {
  private Branches() {}

  static Statement onTruth(int at, Expression operand, int ifTrue, int ifFalse) {
    return new Statement() {
      @Override
      int run(BytecodeActivation run, @Nullable Object[] slots) throws TclException {
        Value value = operand.get(run, slots);
        if (value == null) {
          return STOP;
        }
        run.pc = at;
        return (value instanceof IntValue number ? number.value != 0 : value.asBoolean())
            ? ifTrue
            : ifFalse;
      }
    };
  }

  static Statement onComparison(
      int at, Operator operator, Expression left, Expression right, int ifTrue, int ifFalse) {
    return switch (operator) {
      case STRING_EQUAL -> onStrings(left, right, ifTrue, ifFalse);
      case STRING_NOT_EQUAL -> onStrings(left, right, ifFalse, ifTrue);
      case EQUAL -> onEquality(left, right, ifTrue, ifFalse);
      case NOT_EQUAL -> onEquality(left, right, ifFalse, ifTrue);
      case LESS ->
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
              return Comparison.less(first, second) ? ifTrue : ifFalse;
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
              return operator.test(first, second) ? ifTrue : ifFalse;
            }
          };
    };
  }

  private static Statement onStrings(Expression left, Expression right, int ifEqual, int ifNot) {
    return new Statement() {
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
        return Strings.equal(first, second) ? ifEqual : ifNot;
      }
    };
  }

  private static Statement onEquality(Expression left, Expression right, int ifEqual, int ifNot) {
    return new Statement() {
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
        return Comparison.equal(first, second) ? ifEqual : ifNot;
      }
    };
  }

  static Statement onTable(JumpTable table, Expression operand, int otherwise) {
    return new Statement() {
      @Override
      int run(BytecodeActivation run, @Nullable Object[] slots) throws TclException {
        Value value = operand.get(run, slots);
        if (value == null) {
          return STOP;
        }
        Label arm = table.arms().get(value.toString());
        return arm == null ? otherwise : arm.position();
      }
    };
  }

  static Statement onWalk(int position, int ifMore, int ifOver) {
    return new Statement() {
      @Override
      int run(BytecodeActivation run, @Nullable Object[] slots) {
        return run.walk(position).advance() ? ifMore : ifOver;
      }
    };
  }

  /** The start of a turn, where the run may stop, or move to another tier. */
  static Statement loop(int at, int next) {
    return new Statement() {
      @Override
      int run(BytecodeActivation run, @Nullable Object[] slots) throws TclException {
        run.pc = at;
        return run.beginTurn() ? next : STOP;
      }
    };
  }
}
