package org.piniontcl.jit;

import java.util.BitSet;
import org.piniontcl.compiler.bytecode.Instruction;
import org.piniontcl.compiler.bytecode.Op;
import org.piniontcl.engine.namespace.NamespaceCommand;
import org.piniontcl.engine.tiering.CompilableProcedure;
import org.piniontcl.engine.tiering.Program;
import org.piniontcl.jit.translate.FrameTranslator;
import org.piniontcl.spi.binding.AnnotatedCommand;

/**
 * Estimates when compiling pays. Compiled code saves most on arithmetic, which it unboxes, and
 * little on calls. Yet calls cost the most to compile: HotSpot inlines the engine's call path at
 * each, and the engine's own methods wait in its queue meanwhile. All figures are nanoseconds.
 */
final class CostModel {
  private static final long CLASS_COST = 300_000;
  private static final long INSTRUCTION_COST = 5_000;
  private static final long DIRECT_CALL_COST = 300_000;
  private static final long ELEMENT_COST = 1_000_000;
  private static final long CALL_COST = 4_000_000;

  private static final int FRAME_SAVING = 20;
  private static final int ARITHMETIC_SAVING = 8;
  private static final int OTHER_SAVING = 1;

  private final Program program;
  private final Instruction[] instructions;
  private final BitSet reached;

  /** Whether it may turn out to be a procedure that only computes, and so needs no frame. */
  private final boolean mayBePure;

  CostModel(Program program) {
    this.program = program;
    this.instructions = program.bytecode.instructions();
    this.reached = program.tiering.reached;
    boolean pure = program.kind == Program.Kind.PROCEDURE;
    for (int pc = reached.nextSetBit(0); pure && pc >= 0; pc = reached.nextSetBit(pc + 1)) {
      pure =
          !FrameTranslator.usesFrame(instructions[pc].op)
              && (!isCall(instructions[pc]) || callsOnlyToCompute(instructions[pc]));
    }
    this.mayBePure = pure;
  }

  /** After how many turns of the loop that starts here, or calls if none does. */
  long payback(int start) {
    int end = endOfLoop(start);
    long cost = CLASS_COST + INSTRUCTION_COST * reached.cardinality();
    long saving = mayBePure && start == 0 ? FRAME_SAVING : 1;
    for (int pc = reached.nextSetBit(start);
        pc >= 0 && pc <= end;
        pc = reached.nextSetBit(pc + 1)) {
      cost += cost(instructions[pc]);
      saving += saving(instructions[pc]);
    }
    return cost / saving;
  }

  private int endOfLoop(int start) {
    int end = instructions.length - 1;
    while (end > start && !(instructions[end].jumps() && instructions[end].target() == start)) {
      end--;
    }
    return end > start ? end : instructions.length - 1;
  }

  private static boolean isCall(Instruction in) {
    return in.op == Op.INVOKE || in.op == Op.INVOKE_EXPANDED;
  }

  private boolean callsOnlyToCompute(Instruction call) {
    NamespaceCommand callee = program.site(call).last();
    return isDirect(call)
        || (callee != null
            && callee.command() instanceof CompilableProcedure procedure
            && isPure(procedure.program(callee.origin().namespace())));
  }

  private boolean isPure(Program callee) {
    return callee == program || callee.tiering.mayBePure;
  }

  private boolean isDirect(Instruction call) {
    NamespaceCommand callee = program.site(call).last();
    return program.site(call).function() != null
        || (callee != null
            && callee.command() instanceof AnnotatedCommand annotated
            && annotated.isPure());
  }

  private long cost(Instruction in) {
    return switch (in.op) {
      case INVOKE ->
          program.site(in).function() != null
              ? 0
              : mayBePure || isDirect(in) ? DIRECT_CALL_COST : CALL_COST;
      case INVOKE_EXPANDED, BY_NAME, EVAL, UPVAR, GLOBAL, NAMESPACE_UPVAR, VARIABLE -> CALL_COST;
      case LOAD_ELEMENT, EXISTS_ELEMENT, STORE_ELEMENT, INCR_ELEMENT, UPDATE_ELEMENT ->
          ELEMENT_COST;
      default -> 0;
    };
  }

  private int saving(Instruction in) {
    return switch (in.op) {
      case INVOKE -> mayBePure || isDirect(in) ? FRAME_SAVING : 0;
      case UNARY, BINARY, INCR -> ARITHMETIC_SAVING;
      case COMPARE, APPLY, UPDATE -> ARITHMETIC_SAVING / 2;
      case LOAD, STORE, BRANCH -> OTHER_SAVING;
      default -> 0;
    };
  }
}
