package org.piniontcl.engine.bytecode;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.Inlined;
import org.piniontcl.api.internal.value.ElementArrays;
import org.piniontcl.engine.variable.Var;

/**
 * The instructions that compute one operand, fused into a tree. Operands pass from node to node in
 * registers, and touch the operand stack only when a call within the tree must wait for the
 * trampoline. Then the tree gives null, and on the way out each node puts the operands that it has
 * so far on the stack, so that the run can go on from the instruction after the call.
 *
 * <p>A virtual call costs more than most operations do, so a node takes at most one, and a leaf
 * none.
 */
abstract class Expression {
  /** The last of its instructions, at which an error is reported. */
  final int at;

  /** The index in the slots at which its value, and its first operand, would be on the stack. */
  final int position;

  /** For a leaf: its value, if that never changes. */
  final @Nullable Value constant;

  /** For a leaf: the slot that usually holds its value; else -1. */
  private final int slot;

  private final @Nullable Expression left;
  private final @Nullable Expression right;

  /** Where an instruction stands in the bytecode, and where its result goes in the slots. */
  record Place(int at, int position) {}

  /** A node with up to two operands. */
  Expression(Place place, Expression... operands) {
    this(place, -1, null, operands);
  }

  private Expression(Place place, int slot, @Nullable Value constant, Expression... operands) {
    this.at = place.at();
    this.position = place.position();
    this.slot = slot;
    this.constant = constant;
    this.left = operands.length > 0 ? operands[0] : null;
    this.right = operands.length > 1 ? operands[1] : null;
  }

  /**
   * Does the node's own work, and gives null if the run must wait or stop. The empty string stands
   * for an operand that it does not have.
   */
  abstract @Nullable Value apply(BytecodeActivation run, Value first, Value second)
      throws TclException;

  /** The value, or null if the run must wait. */
  final @Nullable Value get(BytecodeActivation run, @Nullable Object[] slots) throws TclException {
    Value ready = peek(slots);
    return ready != null ? ready : evaluate(run, slots);
  }

  /** The value, if it is a leaf's that takes no work. */
  @Inlined
  final @Nullable Value peek(@Nullable Object[] slots) {
    if (slot < 0) {
      return constant;
    }
    Object held = slots[slot];
    if (held instanceof Value value) {
      return value;
    }
    return held instanceof Var variable ? variable.untracedValue() : null;
  }

  /** As {@link #get}, for when {@link #peek} gave nothing. */
  final @Nullable Value evaluate(BytecodeActivation run, @Nullable Object[] slots)
      throws TclException {
    if (this instanceof CallNode call) {
      return call.call(run, slots);
    }
    Value first = left == null ? Value.empty() : left.get(run, slots);
    if (first == null) {
      return null;
    }
    Value second = right == null ? Value.empty() : right.get(run, slots);
    if (second == null) {
      slots[position] = first;
      return null;
    }
    run.pc = at;
    return apply(run, first, second);
  }

  /**
   * The values of several operands, or null if the run must wait. A short array is made last, since
   * filling a new one needs none of the collector's barriers.
   */
  @Inlined
  static Value @Nullable [] getAll(
      Expression[] operands, BytecodeActivation run, @Nullable Object[] slots) throws TclException {
    int count = operands.length;
    if (count == 0 || count > 4) {
      return getMany(operands, run, slots);
    }
    Value first = operands[0].get(run, slots);
    if (first == null || count == 1) {
      return first == null ? null : new Value[] {first};
    }
    Value second = operands[1].get(run, slots);
    if (second == null || count == 2) {
      return second == null ? spill(operands, slots, first) : new Value[] {first, second};
    }
    Value third = operands[2].get(run, slots);
    if (third == null || count == 3) {
      return third == null
          ? spill(operands, slots, first, second)
          : new Value[] {first, second, third};
    }
    Value fourth = operands[3].get(run, slots);
    return fourth == null
        ? spill(operands, slots, first, second, third)
        : new Value[] {first, second, third, fourth};
  }

  private static Value @Nullable [] getMany(
      Expression[] operands, BytecodeActivation run, @Nullable Object[] slots) throws TclException {
    Value[] values = new Value[operands.length];
    for (int i = 0; i < operands.length; i++) {
      Value value = operands[i].get(run, slots);
      if (value == null) {
        return spill(operands, slots, Arrays.copyOf(values, i));
      }
      values[i] = value;
    }
    return values;
  }

  /** Puts the operands that are ready on the stack, and gives null. */
  private static Value @Nullable [] spill(
      Expression[] operands, @Nullable Object[] slots, Value... ready) {
    ElementArrays.copy(ready, 0, slots, operands[0].position, ready.length);
    return null;
  }

  /** A word that is written out. */
  static final class Constant extends Expression {
    Constant(Place place, Value value) {
      super(place, -1, value);
    }

    @Override
    @Nullable Value apply(BytecodeActivation run, Value first, Value second) {
      return constant;
    }
  }

  /** A variable, or an operand that is on the stack already. */
  static final class Slot extends Expression {
    private final int index;

    Slot(Place place, int index) {
      super(place, index, null);
      this.index = index;
    }

    @Override
    Value apply(BytecodeActivation run, Value first, Value second) throws TclException {
      return run.load(index);
    }
  }

  /** A node with any number of operands. */
  abstract static class Variadic extends Expression {
    private final Expression[] operands;

    Variadic(Place place, Expression[] operands) {
      super(place);
      this.operands = operands;
    }

    /** Their values, or null if the run must wait. */
    final Value @Nullable [] operands(BytecodeActivation run) throws TclException {
      Value[] values = getAll(operands, run, run.slots);
      if (values != null) {
        run.pc = at;
      }
      return values;
    }
  }
}
