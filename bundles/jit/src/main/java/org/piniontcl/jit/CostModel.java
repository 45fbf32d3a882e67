package org.piniontcl.jit;

import java.util.BitSet;
import org.piniontcl.compiler.bytecode.Instruction;
import org.piniontcl.compiler.bytecode.Op;

/**
 * Estimates when compiling pays. Compiled code saves most on arithmetic, which it unboxes, and
 * little on calls. Yet calls cost the most to compile: HotSpot inlines the engine's call path at
 * each, and the engine's own methods wait in its queue meanwhile. All figures are nanoseconds.
 */
final class CostModel {
  private static final long CLASS_COST = 500_000;
  private static final long INSTRUCTION_COST = 10_000;
  private static final long CALL_COST = 5_000_000;

  private static final int ARITHMETIC_SAVING = 8;
  private static final int OTHER_SAVING = 1;

  private CostModel() {}

  static long payback(Instruction[] instructions, BitSet reached, int start) {
    int end = endOfLoop(instructions, start);
    long cost = CLASS_COST;
    long saving = 1;
    for (int pc = reached.nextSetBit(0); pc >= 0; pc = reached.nextSetBit(pc + 1)) {
      cost += cost(instructions[pc].op);
      saving += pc >= start && pc <= end ? saving(instructions[pc].op) : 0;
    }
    return cost / saving;
  }

  /** The last jump back to a loop's start; or the last instruction, if no loop starts there. */
  private static int endOfLoop(Instruction[] instructions, int start) {
    int end = instructions.length - 1;
    while (end > start && !(instructions[end].jumps() && instructions[end].target() == start)) {
      end--;
    }
    return end > start ? end : instructions.length - 1;
  }

  private static long cost(Op op) {
    return switch (op) {
      case INVOKE, INVOKE_EXPANDED, BY_NAME, EVAL -> CALL_COST;
      case UPVAR, GLOBAL, NAMESPACE_UPVAR, VARIABLE -> CALL_COST;
      case LOAD_ELEMENT, EXISTS_ELEMENT, STORE_ELEMENT, INCR_ELEMENT, UPDATE_ELEMENT ->
          CALL_COST / 4;
      default -> INSTRUCTION_COST;
    };
  }

  private static int saving(Op op) {
    return switch (op) {
      case UNARY, BINARY, INCR -> ARITHMETIC_SAVING;
      case COMPARE, APPLY, UPDATE -> ARITHMETIC_SAVING / 2;
      case LOAD, STORE, BRANCH -> OTHER_SAVING;
      default -> 0;
    };
  }
}
