package org.piniontcl.jit.translate;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.piniontcl.api.Value;
import org.piniontcl.compiler.bytecode.Bytecode;
import org.piniontcl.compiler.bytecode.Instruction;
import org.piniontcl.compiler.bytecode.Op;
import org.piniontcl.engine.tiering.GuardFailure;
import org.piniontcl.engine.tiering.PlainSite;
import org.piniontcl.engine.tiering.Profile;
import org.piniontcl.engine.tiering.PureCode;
import org.piniontcl.engine.tiering.PureProcedure;
import org.piniontcl.jit.emit.Emitter;
import org.piniontcl.jit.emit.MethodRefs;
import org.piniontcl.jit.emit.Operand;
import org.piniontcl.jit.emit.Representation;
import org.piniontcl.spi.math.MathFunction;

/**
 * Translates a whole procedure into a {@link PureCode}. What would need a frame becomes a guard
 * failure if it has never run, and otherwise rules the procedure out.
 */
public final class PureTranslator extends Translator {
  private static final int THIS = 0;
  private static final int ARGUMENTS = 1;
  private static final int BUDGET = 2;

  private final PureProcedure procedure;
  private boolean ruledOut;

  public PureTranslator(Profile profile, ControlFlow flow, PureProcedure procedure) {
    super(
        frameless(profile.bytecode()), profile, flow, 0, profile.bytecode().instructions().length);
    this.procedure = procedure;
  }

  private static Emitter frameless(Bytecode bytecode) {
    Emitter emitter = new Emitter(MethodRefs.find(PureCode.class, "apply", 2));
    emitter.keepSlotsInLocals(bytecode.slots().size() + bytecode.stackSize());
    return emitter;
  }

  /** A quick look, which spares most procedures the attempt. */
  public static boolean mightServe(Profile profile) {
    Instruction[] instructions = profile.bytecode().instructions();
    for (int pc = 0; pc < instructions.length; pc++) {
      if (profile.hasRun(pc) && isImpure(instructions[pc], profile)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isImpure(Instruction in, Profile profile) {
    return FrameTranslator.usesFrame(in.op)
        || in.op == Op.INVOKE_EXPANDED
        || (in.op.namesVariable() && !profile.isLocal(in.index));
  }

  public @Nullable PureCode translate() {
    for (int i = 0; i < procedure.parameters(); i++) {
      int parameter = i;
      out.writeSlot(
          parameter,
          () -> {
            out.local(Opcodes.ALOAD, ARGUMENTS);
            out.integer(parameter + 1);
            out.op(Opcodes.AALOAD);
          });
    }
    out.local(Opcodes.ALOAD, THIS);
    out.local(Opcodes.ILOAD, BUDGET);
    out.call(PureCode.class, "proceed", 1);
    Label body = new Label();
    Label prologue = new Label();
    out.jump(Opcodes.GOTO, prologue);
    out.place(body);
    translateRegion();
    out.place(prologue);
    rows.initialize();
    out.jump(Opcodes.GOTO, body);
    return ruledOut ? null : out.load(PureCode.class);
  }

  @Override
  void enterHere(Label label) {
    // The only way in is at the start.
  }

  @Override
  void checkpoint(int instruction) {
    // A guard failure goes back to before the call.
  }

  @Override
  boolean needsFrame(Instruction in) {
    return isImpure(in, profile) || profile.isSpared(pc);
  }

  @Override
  void translateWithFrame(Instruction in) {
    ruledOut |= profile.hasRun(pc);
    failGuard();
    reachable = false;
  }

  private void failGuard() {
    out.constant(GuardFailure.INSTANCE, GuardFailure.class);
    out.op(Opcodes.ATHROW);
  }

  @Override
  void loop() {
    Label pause = new Label();
    Label proceed = new Label();
    pauseIfDue(pause);
    out.jump(Opcodes.GOTO, proceed);
    out.place(pause);
    failGuard();
    out.place(proceed);
  }

  @Override
  void invoke(Instruction in) {
    List<Operand> words = stack.pop(in.count);
    List<Operand> arguments = words.subList(1, in.count);
    Value name = words.get(0).constant();
    if (name == null || ruledOut) {
      translateWithFrame(in);
      return;
    }
    MathFunction function = procedure.assumeFunction(in, name);
    if (function != null && function.takes(arguments.size())) {
      stack.push(operators.function(pc, function, arguments, () -> {}));
      return;
    }
    PlainSite method = procedure.assumeMethod(in, name, Operand.second(words));
    if (method != null) {
      stack.push(new PlainArguments(out, method, words).pureCall(() -> {}));
      return;
    }
    PureProcedure callee = procedure.assumeProcedure(in, name, arguments.size());
    if (callee == null) {
      translateWithFrame(in);
      return;
    }
    // Made now, since an operand may be computed more than once.
    stack.push(variables.perform(Operand.of(Representation.VALUE, () -> call(callee, words))));
  }

  private void call(PureProcedure callee, List<Operand> words) {
    if (callee == procedure) {
      out.local(Opcodes.ALOAD, THIS);
    } else {
      out.constant(callee.code(), PureCode.class);
    }
    out.array(words);
    out.local(Opcodes.ILOAD, BUDGET);
    out.integer(1);
    out.op(Opcodes.ISUB);
    out.call(PureCode.class, "apply", 2);
  }

  @Override
  void done(Operand result) {
    out.push(result, Representation.VALUE);
    out.op(Opcodes.ARETURN);
  }
}
