package org.piniontcl.engine.bytecode;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.Inlined;
import org.piniontcl.api.internal.value.IntValue;
import org.piniontcl.spi.math.Operator;

/** A run of instructions that leaves no operand pending: one tree, and the use of its value. */
final class Statement {
  /** In place of an instruction: the activation has a step for the trampoline, or a signal. */
  static final int STOP = -1;

  enum Use {
    DISCARD,
    /** Sets the variable whose slot is the argument. */
    STORE,
    /** Puts the value on the operand stack. */
    PUSH,
    /** Goes to the argument if the value is true. */
    BRANCH,
    /** As BRANCH, on the operand of a {@code !}, whose error is another. */
    NEGATED_BRANCH,
    /** Goes to the instruction that the value numbers. */
    JUMP,
    /** Starts a turn of a loop, where the run may stop, or move to another tier. */
    TURN,
    RETURN
  }

  private final Use use;
  private final Expression operand;
  private final int at;
  private final int argument;
  private final int next;

  Statement(Use use, Expression operand, int at, int argument, int next) {
    this.use = use;
    this.operand = operand;
    this.at = at;
    this.argument = argument;
    this.next = next;
  }

  /** Does the work, and gives the instruction to go on at, or {@link #STOP}. */
  @Inlined
  int run(BytecodeActivation run, @Nullable Object[] slots) throws TclException {
    Value value = operand.get(run, slots);
    if (value == null) {
      return STOP;
    }
    // A switch would be an indirect jump, which processors predict less well.
    if (use == Use.DISCARD) {
      return next;
    }
    run.pc = at;
    if (use == Use.STORE) {
      run.store(argument, value);
      return next;
    } else if (use == Use.BRANCH || use == Use.NEGATED_BRANCH) {
      return (value instanceof IntValue number ? number.value != 0 : isTrue(value))
          ? argument
          : next;
    } else if (use == Use.RETURN) {
      return run.stopWith(run.finish(value));
    } else if (use == Use.TURN) {
      return run.beginTurn() ? next : STOP;
    } else if (use == Use.PUSH) {
      slots[operand.position] = value;
      return next;
    }
    return (int) ((IntValue) value).value;
  }

  private boolean isTrue(Value value) throws TclException {
    return use == Use.BRANCH ? value.asBoolean() : !Operator.NOT.apply(value).asBoolean();
  }
}
