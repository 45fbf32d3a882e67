package org.piniontcl.jit.translate;

import java.util.LinkedHashMap;
import java.util.Map;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.piniontcl.api.Step;
import org.piniontcl.engine.bytecode.BytecodeActivation;
import org.piniontcl.engine.tiering.CompiledCode;
import org.piniontcl.engine.tiering.GuardFailure;
import org.piniontcl.jit.emit.Emitter;
import org.piniontcl.jit.emit.HeldOperands;

/** The ways out of compiled code. They share the code that writes the locals back. */
final class Exits {
  private final Emitter out;
  private final Variables variables;
  private final HeldOperands held;
  private final Label guardedStart = new Label();
  private final Label guardedEnd = new Label();
  private final Label missed = new Label();
  private final Label plannedMiss = new Label();
  private final Label interpret = new Label();
  private final Label leave = new Label();
  private final Label returnStep = new Label();
  private final Map<Integer, Label> otherRegions = new LinkedHashMap<>();

  Exits(Emitter out, Variables variables, HeldOperands held) {
    this.out = out;
    this.held = held;
    this.variables = variables;
  }

  /** From here on, an exception is a guard failure. */
  void beginGuarded() {
    out.method.visitTryCatchBlock(guardedStart, guardedEnd, missed, null);
    out.place(guardedStart);
  }

  void setCheckpoint(int pc) {
    out.integer(pc);
    out.local(Opcodes.ISTORE, Emitter.CHECKPOINT);
  }

  /** For within a call, which must not be made again. */
  void forbidRetry() {
    setCheckpoint(-1);
  }

  /** Has the interpreter go on from the checkpoint. */
  Label toInterpreter() {
    return interpret;
  }

  /** As {@link #toInterpreter}, and counts it as a guard failure. */
  Label toMiss() {
    return plannedMiss;
  }

  Label toRegionAt(int pc) {
    return otherRegions.computeIfAbsent(pc, key -> new Label());
  }

  /** Returns the step on the JVM's stack, if there is one. The locals are written back already. */
  void returnUnlessNull() {
    out.op(Opcodes.DUP);
    out.jump(Opcodes.IFNONNULL, returnStep);
    out.op(Opcodes.POP);
  }

  /** Returns the step on the JVM's stack, as that of an instruction. */
  void leaveWithStep(int pc) {
    out.cast(Step.class);
    setCheckpoint(pc);
    out.jump(Opcodes.GOTO, leave);
  }

  void finish() {
    out.place(guardedEnd);
    otherRegions.forEach(
        (pc, label) -> {
          out.place(label);
          out.constant(CompiledCode.CONTINUE, Step.class);
          leaveWithStep(pc);
        });
    out.place(interpret);
    out.constant(CompiledCode.INTERPRET, Step.class);
    out.jump(Opcodes.GOTO, leave);

    out.place(plannedMiss);
    out.constant(GuardFailure.INSTANCE, Throwable.class);
    tell("missed");
    // HotSpot's first compiler refuses a method in which control can fall into a handler.
    out.jump(Opcodes.GOTO, leave);

    out.place(missed);
    tell("missed");

    out.place(leave);
    writeBack();
    tell("leave");
    out.place(returnStep);
    out.op(Opcodes.ARETURN);
  }

  private void writeBack() {
    Label past = new Label();
    if (!held.isEmpty()) {
      held.writeBack();
      out.local(Opcodes.ALOAD, Emitter.ACTIVATION);
      out.call(BytecodeActivation.class, "keepsLocals", 0);
      out.jump(Opcodes.IFEQ, past);
    }
    variables.forgetPlaces();
    variables.writeBack();
    out.place(past);
  }

  /** Calls the activation with the checkpoint and what is on the JVM's stack. */
  private void tell(String method) {
    out.local(Opcodes.ALOAD, Emitter.ACTIVATION);
    out.op(Opcodes.SWAP);
    out.local(Opcodes.ILOAD, Emitter.CHECKPOINT);
    out.op(Opcodes.SWAP);
    out.call(BytecodeActivation.class, method, 2);
  }
}
