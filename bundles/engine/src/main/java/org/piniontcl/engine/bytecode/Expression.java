package org.piniontcl.engine.bytecode;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.Inlined;
import org.piniontcl.compiler.operation.Operands;

/**
 * The instructions that compute one operand, fused into a tree. Operands pass from node to node in
 * registers, and touch the operand stack only when a call within the tree must wait for the
 * trampoline. Then the tree gives null, and on the way out each node puts the operands that it has
 * so far on the stack, so that the run can go on from the instruction after the call.
 */
abstract class Expression {
  /** The last of its instructions, at which an error is reported. */
  final int at;

  /** The index in the slots at which its value, and its first operand, would be on the stack. */
  final int position;

  /** For a leaf: the slot that usually holds its value; else -1. */
  private final int slot;

  /** For a leaf: its value, if that never changes. */
  final @Nullable Value constant;

  /** Where an instruction stands in the bytecode, and where its result goes in the slots. */
  record Place(int at, int position) {}

  Expression(Place place) {
    this(place, -1, null);
  }

  Expression(Place place, int slot, @Nullable Value constant) {
    this.at = place.at();
    this.position = place.position();
    this.slot = slot;
    this.constant = constant;
  }

  /** The value, or null if the run must wait. Most operands are leaves, which need no dispatch. */
  @Inlined
  final @Nullable Value get(BytecodeActivation run, @Nullable Object[] slots) throws TclException {
    if (slot >= 0 && slots[slot] instanceof Value value) {
      return value;
    }
    return constant != null ? constant : evaluate(run, slots);
  }

  /** As {@link #get}, for an operand that lies on another. */
  final @Nullable Value getAbove(Value below, BytecodeActivation run, @Nullable Object[] slots)
      throws TclException {
    Value value = get(run, slots);
    if (value == null) {
      slots[position - 1] = below;
    }
    return value;
  }

  /** The values of several operands, or null if the run must wait. */
  @Inlined
  static Value @Nullable [] getAll(
      Expression[] operands, BytecodeActivation run, @Nullable Object[] slots) throws TclException {
    Value[] values = new Value[operands.length];
    for (int i = 0; i < operands.length; i++) {
      Value value = operands[i].get(run, slots);
      if (value == null) {
        System.arraycopy(values, 0, slots, operands[0].position, i);
        return null;
      }
      values[i] = value;
    }
    return values;
  }

  abstract @Nullable Value evaluate(BytecodeActivation run, @Nullable Object[] slots)
      throws TclException;

  /** A word that is written out. */
  static final class Constant extends Expression {
    Constant(Place place, Value value) {
      super(place, -1, value);
    }

    @Override
    @Nullable Value evaluate(BytecodeActivation run, @Nullable Object[] slots) {
      return constant;
    }
  }

  /** An operand that is on the stack already, or a copy of one. */
  static final class Stacked extends Expression {
    private final int source;

    Stacked(Place place, int source) {
      super(place, source, null);
      this.source = source;
    }

    @Override
    Value evaluate(BytecodeActivation run, @Nullable Object[] slots) {
      return Operands.at(slots, source);
    }
  }

  /** A node with one operand. */
  abstract static class Unary extends Expression {
    private final Expression operand;

    Unary(Place place, Expression operand) {
      super(place);
      this.operand = operand;
    }

    @Override
    final @Nullable Value evaluate(BytecodeActivation run, @Nullable Object[] slots)
        throws TclException {
      Value value = operand.get(run, slots);
      if (value == null) {
        return null;
      }
      run.pc = at;
      return apply(run, value);
    }

    abstract Value apply(BytecodeActivation run, Value value) throws TclException;
  }

  /** A node with two operands. */
  abstract static class Binary extends Expression {
    private final Expression left;
    private final Expression right;

    Binary(Place place, Expression[] operands) {
      super(place);
      this.left = operands[0];
      this.right = operands[1];
    }

    @Override
    final @Nullable Value evaluate(BytecodeActivation run, @Nullable Object[] slots)
        throws TclException {
      Value first = left.get(run, slots);
      if (first == null) {
        return null;
      }
      Value second = right.getAbove(first, run, slots);
      if (second == null) {
        return null;
      }
      run.pc = at;
      return apply(run, first, second);
    }

    abstract Value apply(BytecodeActivation run, Value first, Value second) throws TclException;
  }

  /** A node with any number of operands. */
  abstract static class Variadic extends Expression {
    private final Expression[] operands;

    Variadic(Place place, Expression[] operands) {
      super(place);
      this.operands = operands;
    }

    @Override
    final @Nullable Value evaluate(BytecodeActivation run, @Nullable Object[] slots)
        throws TclException {
      Value[] values = getAll(operands, run, slots);
      if (values == null) {
        return null;
      }
      run.pc = at;
      return apply(run, values);
    }

    abstract @Nullable Value apply(BytecodeActivation run, Value[] values) throws TclException;
  }
}
