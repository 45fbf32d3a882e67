package org.piniontcl.jit.translate;

import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.piniontcl.api.Value;
import org.piniontcl.compiler.bytecode.Instruction;
import org.piniontcl.compiler.bytecode.Op;
import org.piniontcl.engine.access.SafePoints;
import org.piniontcl.engine.bytecode.BytecodeActivation;
import org.piniontcl.engine.tiering.PlainSite;
import org.piniontcl.engine.tiering.Profile;
import org.piniontcl.jit.emit.Emitter;
import org.piniontcl.jit.emit.Operand;
import org.piniontcl.jit.emit.OperandStack;

/**
 * Calls plain methods. The arguments and the result stay unboxed, and the locals stay in their
 * registers, so that once HotSpot has inlined the method there is little left of the call.
 */
final class PlainCalls {
  private final Translator translator;
  private final Emitter out;
  private final Profile profile;
  private final OperandStack stack;
  private final Variables variables;
  private final Exits exits;

  /** The JVM local with a bit for each call that was checked since anything else could happen. */
  private final int checked;

  private int sites;

  PlainCalls(Translator translator, Exits exits) {
    this.translator = translator;
    this.out = translator.out;
    this.profile = translator.profile;
    this.stack = translator.stack;
    this.variables = translator.variables;
    this.exits = exits;
    this.checked = out.newLocal();
    forgetChecks();
  }

  /** For any other call, after which a name may mean something else. */
  void forgetChecks() {
    out.integer(0);
    out.local(Opcodes.ISTORE, checked);
  }

  /** Pushes the call's result, or tells that it is no plain one. */
  boolean tryCall(int pc, Instruction in, List<Operand> words) {
    Value name = words.get(0).constant();
    boolean eligible = in.op == Op.INVOKE && sites < Integer.SIZE && stack.canHold();
    PlainSite site =
        name != null && eligible ? profile.linkPlain(in, name, Operand.second(words)) : null;
    if (site == null) {
      return false;
    }
    int bit = 1 << sites++;
    PlainArguments arguments = new PlainArguments(out, site, words);
    if (site.call().isPure()) {
      stack.push(arguments.pureCall(() -> check(site, bit)));
    } else {
      stack.computeToHold();
      check(site, bit);
      arguments.push();
      callWithEffects(pc, arguments.result());
    }
    return true;
  }

  private void callWithEffects(int pc, Operand result) {
    stack.hold();
    out.local(Opcodes.ALOAD, Emitter.ACTIVATION);
    out.integer(pc);
    variables.spill();
    out.call(BytecodeActivation.class, "beginPlainCall", 2);
    exits.forbidRetry();
    stack.pushHeld(result);
    exits.setCheckpoint(pc + 1);
    out.local(Opcodes.ALOAD, Emitter.ACTIVATION);
    out.constant(profile.safePoints(), SafePoints.class);
    out.call(BytecodeActivation.class, "endPlainCall", 1);
    out.jump(Opcodes.IFEQ, exits.toInterpreter());
    translator.checkpoint(pc + 1);
  }

  private void check(PlainSite site, int bit) {
    Label past = new Label();
    out.local(Opcodes.ILOAD, checked);
    out.integer(bit);
    out.op(Opcodes.IAND);
    out.jump(Opcodes.IFNE, past);
    out.local(Opcodes.ALOAD, Emitter.ACTIVATION);
    out.constant(site, PlainSite.class);
    out.call(BytecodeActivation.class, "expectPlain", 1);
    out.local(Opcodes.ILOAD, checked);
    out.integer(bit);
    out.op(Opcodes.IOR);
    out.local(Opcodes.ISTORE, checked);
    out.place(past);
  }
}
