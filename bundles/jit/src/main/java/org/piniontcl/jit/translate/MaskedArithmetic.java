package org.piniontcl.jit.translate;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.IntValue;
import org.piniontcl.api.internal.value.Numbers;
import org.piniontcl.jit.emit.Emitter;
import org.piniontcl.jit.emit.Operand;
import org.piniontcl.jit.emit.Representation;
import org.piniontcl.jit.runtime.Guards;
import org.piniontcl.spi.math.Operator;

/**
 * Arithmetic whose result is masked, as in hashes and random numbers. Only the last 64 bits count,
 * so it can neither overflow nor need a large integer.
 */
final class MaskedArithmetic {
  private final Emitter out;

  MaskedArithmetic(Emitter out) {
    this.out = out;
  }

  /** Code for the last bits of a result, if they depend only on the last bits of the operands. */
  @Nullable Runnable of(Operator operator, Operand left, Operand right) {
    int opcode =
        switch (operator) {
          case ADD -> Opcodes.LADD;
          case SUBTRACT -> Opcodes.LSUB;
          case MULTIPLY -> Opcodes.LMUL;
          case BIT_AND -> Opcodes.LAND;
          case BIT_OR -> Opcodes.LOR;
          case BIT_XOR -> Opcodes.LXOR;
          case SHIFT_LEFT -> isConstantBelow(right, Long.SIZE) ? Opcodes.LSHL : Opcodes.NOP;
          default -> Opcodes.NOP;
        };
    Runnable code =
        () -> {
          push(left);
          push(right);
          if (opcode == Opcodes.LSHL) {
            out.op(Opcodes.L2I);
          }
          out.op(opcode);
        };
    return opcode == Opcodes.NOP ? null : code;
  }

  /** Whether the result is no more than its last bits. */
  static boolean masks(Operator operator, Operand left, Operand right) {
    return operator == Operator.BIT_AND
        && (isConstantBelow(left, Long.MAX_VALUE) || isConstantBelow(right, Long.MAX_VALUE));
  }

  private static boolean isConstantBelow(Operand operand, long limit) {
    Value constant = operand.constant();
    return constant != null
        && Numbers.parse(constant) instanceof IntValue integer
        && integer.value >= 0
        && integer.value < limit;
  }

  private void push(Operand operand) {
    Runnable own = operand.lowBits();
    if (own != null) {
      own.run();
    } else if (operand.form() == Representation.LONG
        || operand.form() == Representation.BOOLEAN
        || isConstantBelow(operand, Long.MAX_VALUE)) {
      out.push(operand, Representation.LONG);
    } else {
      out.push(operand, Representation.VALUE);
      out.call(Guards.class, "lowBits", 1);
    }
  }
}
