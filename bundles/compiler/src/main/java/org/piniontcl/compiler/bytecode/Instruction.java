package org.piniontcl.compiler.bytecode;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An opcode with its operands. The fields do not change once the bytecode is made. */
public final class Instruction {
  public final Op op;

  /** The innermost command that it is part of. */
  public final @Nullable CommandSpan command;

  /** The innermost loop or {@code catch} that it is part of. */
  public final @Nullable Handler handler;

  /** How many values are on the stack before it runs. */
  public final int depth;

  /** How many operands it takes from the stack, for the opcodes where that varies. */
  public final int count;

  /** A variable's slot; a call's site; or where a pushed word's text is in the source, else -1. */
  public int index = -1;

  /** The truth that makes a conditional jump. */
  public boolean sense;

  private @Nullable Object constant;
  private @Nullable Label label;

  Instruction(
      Op op, int count, int depth, @Nullable CommandSpan command, @Nullable Handler handler) {
    this.op = op;
    this.count = count;
    this.depth = depth;
    this.command = command;
    this.handler = handler;
  }

  public Object constant() {
    return Objects.requireNonNull(constant);
  }

  /** How many more values are on the stack after it than before. */
  public int stackEffect() {
    return op.stackEffect(count);
  }

  public boolean hasConstant() {
    return constant != null;
  }

  public boolean jumps() {
    return label != null;
  }

  /** Where it jumps. */
  public int target() {
    return Objects.requireNonNull(label).position();
  }

  public Instruction at(int slot) {
    index = slot;
    return this;
  }

  public Instruction with(Object operand) {
    constant = operand;
    return this;
  }

  public Instruction to(Label destination) {
    label = destination;
    return this;
  }

  public Instruction when(boolean truth) {
    sense = truth;
    return this;
  }
}
