package org.piniontcl.jit;

import org.jspecify.annotations.Nullable;
import org.piniontcl.compiler.bytecode.Instruction;
import org.piniontcl.engine.tiering.CodeGenerator;
import org.piniontcl.engine.tiering.CompiledCode;
import org.piniontcl.engine.tiering.Profile;
import org.piniontcl.engine.tiering.Program;
import org.piniontcl.engine.tiering.PureCode;
import org.piniontcl.engine.tiering.PureProcedure;
import org.piniontcl.jit.translate.ControlFlow;
import org.piniontcl.jit.translate.FrameTranslator;
import org.piniontcl.jit.translate.PureTranslator;

/** Cuts a program into regions that HotSpot is willing to compile, and makes a class of each. */
public final class Jit implements CodeGenerator {
  private static final int PROFILED_RUNS = 300;

  private static final int MAX_PROGRAM = 8000;
  private static final int MAX_REGION = 240;

  private final int threshold;

  private final boolean weighsCost;

  public Jit(boolean eager) {
    this(eager ? 0 : PROFILED_RUNS, !eager);
  }

  /** Compiles whatever has run twice the {@link #threshold}, whether that pays or not. */
  public Jit(int threshold) {
    this(threshold, false);
  }

  private Jit(int threshold, boolean weighsCost) {
    this.threshold = threshold;
    this.weighsCost = weighsCost;
  }

  @Override
  public int threshold() {
    return threshold;
  }

  @Override
  public long payback(Program program, int pc) {
    return weighsCost ? new CostModel(program).payback(pc) : 0;
  }

  @Override
  public int generate(Profile profile, int start, int limit, @Nullable CompiledCode[] entries) {
    Instruction[] instructions = profile.bytecode().instructions();
    if (instructions.length > MAX_PROGRAM) {
      return limit;
    }
    ControlFlow flow = new ControlFlow(instructions);
    int known = flow.endOfLoopsThatRan(start, limit, profile::isSpared);
    for (int length = MAX_REGION; length > 0; length = length * 2 / 3) {
      int end = flow.cut(start, length, known);
      FrameTranslator translator = new FrameTranslator(profile, flow, start, end);
      CompiledCode code = translator.translate();
      if (code != null) {
        translator.entries().forEach(pc -> entries[pc] = code);
        return end;
      }
    }
    // One instruction with a vast number of operands: the interpreter keeps it.
    return start + 1;
  }

  @Override
  public @Nullable PureCode generatePure(Profile profile, PureProcedure procedure) {
    Instruction[] instructions = profile.bytecode().instructions();
    return instructions.length <= MAX_REGION && PureTranslator.mightServe(profile)
        ? new PureTranslator(profile, new ControlFlow(instructions), procedure).translate()
        : null;
  }
}
