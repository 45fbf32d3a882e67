package org.piniontcl.jit.translate;

import java.lang.invoke.MethodHandle;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.compiler.bytecode.Instruction;
import org.piniontcl.compiler.bytecode.Op;
import org.piniontcl.compiler.operation.Update;
import org.piniontcl.engine.bytecode.BytecodeActivation;
import org.piniontcl.engine.call.CallSite;
import org.piniontcl.engine.tiering.CompiledCode;
import org.piniontcl.engine.tiering.MethodCall;
import org.piniontcl.engine.tiering.Profile;
import org.piniontcl.jit.emit.Emitter;
import org.piniontcl.jit.emit.MethodRefs;
import org.piniontcl.jit.emit.Operand;
import org.piniontcl.jit.emit.Representation;
import org.piniontcl.spi.math.MathFunction;

/** Translates one region of bytecode into a {@link CompiledCode}, which works on a heap frame. */
public final class FrameTranslator extends Translator {

  private final Exits exits;
  private final PlainCalls plainCalls;
  private final SortedMap<Integer, Label> entries = new TreeMap<>();
  private final int scratch;

  public FrameTranslator(Profile profile, ControlFlow flow, int start, int end) {
    super(new Emitter(MethodRefs.find(CompiledCode.class, "run", 3)), profile, flow, start, end);
    this.exits = new Exits(out, variables, stack.held);
    this.plainCalls = new PlainCalls(this, exits);
    this.scratch = out.newLocal();
  }

  /** Whether the opcode has no meaning without a heap frame. */
  public static boolean usesFrame(Op op) {
    return switch (op) {
      case LOAD_ELEMENT, EXISTS_ELEMENT, STORE_ELEMENT, INCR_ELEMENT, UPDATE_ELEMENT -> true;
      case UPVAR, GLOBAL, NAMESPACE_UPVAR, VARIABLE, BY_NAME -> true;
      case OUTCOME_OPTIONS, OUTCOME_MATCHES, SUPERSEDE, PASS_ON, RAISE -> true;
      case REGEXP, SYNTAX_ERROR, REEVALUATE, EVAL -> true;
      default -> false;
    };
  }

  /** The instructions at which the code may be entered. */
  public Set<Integer> entries() {
    return entries.keySet();
  }

  /** The code, or null if the region is too long. */
  public @Nullable CompiledCode translate() {
    out.local(Opcodes.ALOAD, Emitter.ACTIVATION);
    out.cast(BytecodeActivation.class);
    out.local(Opcodes.ASTORE, Emitter.ACTIVATION);
    Label dispatch = new Label();
    out.jump(Opcodes.GOTO, dispatch);
    exits.beginGuarded();
    translateRegion();
    if (reachable) {
      settle();
      out.jump(Opcodes.GOTO, target(end));
    }
    exits.finish();
    out.place(dispatch);
    rows.initialize();
    stack.held.initialize();
    lookUp(() -> out.local(Opcodes.ILOAD, Emitter.CHECKPOINT), entries, target(start));
    return out.load(CompiledCode.class);
  }

  @Override
  void enterHere(Label label) {
    entries.put(pc, label);
  }

  @Override
  Label target(int instruction) {
    return instruction < start || instruction >= end
        ? exits.toRegionAt(instruction)
        : super.target(instruction);
  }

  /** Makes this the place that a guard failure goes back to. The stack is in memory. */
  @Override
  void checkpoint(int instruction) {
    exits.setCheckpoint(instruction);
    boolean abandoned = profile.isAbandoned(instruction);
    if (abandoned || (instruction < end && profile.isSpared(instruction))) {
      out.jump(Opcodes.GOTO, abandoned ? exits.toInterpreter() : exits.toMiss());
      reachable = false;
    }
  }

  @Override
  boolean needsFrame(Instruction in) {
    return usesFrame(in.op);
  }

  @Override
  void translateWithFrame(Instruction in) {
    switch (in.op) {
      case LOAD_ELEMENT -> readElement(in, Representation.VALUE, "loadElement");
      case EXISTS_ELEMENT -> readElement(in, Representation.BOOLEAN, "elementExists");
      case STORE_ELEMENT, INCR_ELEMENT, UPDATE_ELEMENT -> writeElement(in);
      case UPVAR, GLOBAL, NAMESPACE_UPVAR, VARIABLE -> link(in);
      case OUTCOME_OPTIONS -> outcome(in);
      case RAISE -> raise(in);
      case PASS_ON -> passOn();
      case REGEXP, OUTCOME_MATCHES, SUPERSEDE -> performInMemory();
      case EVAL -> callInMemory(in, "evaluate");
      case BY_NAME -> callInMemory(in, "accessAt");
      default -> {
        settle();
        exits.setCheckpoint(pc);
        out.jump(Opcodes.GOTO, exits.toInterpreter());
        reachable = false;
      }
    }
  }

  private void readElement(Instruction in, Representation form, String method) {
    stack.push(variables.viaActivation(form, method, in.index, stack.pop()));
  }

  /** An element that is read and written is looked up once, unless it must be made. */
  private void writeElement(Instruction in) {
    List<Operand> arguments = stack.pop(in.op == Op.UPDATE_ELEMENT ? in.count : 1);
    Operand key = variables.perform(stack.pop());
    stack.compute();
    Operand first = arguments.get(0);
    Operand written =
        switch (in.op) {
          case STORE_ELEMENT ->
              variables.viaActivation(Representation.VALUE, "storeElement", in.index, key, first);
          case INCR_ELEMENT ->
              variables.viaActivation(
                  Representation.VALUE, "incrementElement", in.index, key, first);
          default -> updatedElement(in, key, arguments);
        };
    endEffect(variables.perform(written));
  }

  private Operand updatedElement(Instruction in, Operand key, List<Operand> arguments) {
    Runnable code =
        () -> {
          out.local(Opcodes.ALOAD, Emitter.ACTIVATION);
          out.integer(in.index);
          out.push(key, Representation.VALUE);
          out.constant(in.constant(), Update.class);
          out.array(arguments);
          out.call(BytecodeActivation.class, "updateElement", 4);
        };
    return Operand.of(Representation.VALUE, code);
  }

  private void link(Instruction in) {
    List<Operand> names = stack.pop(-in.stackEffect()).stream().map(variables::perform).toList();
    stack.compute();
    variables.writeBack();
    out.local(Opcodes.ALOAD, Emitter.ACTIVATION);
    out.integer(in.index);
    if (in.hasConstant()) {
      out.constant(in.constant(), in.op == Op.GLOBAL ? String.class : Value.class);
    }
    names.forEach(name -> out.push(name, Representation.VALUE));
    switch (in.op) {
      case GLOBAL -> out.call(BytecodeActivation.class, "global", 2);
      case UPVAR -> out.call(BytecodeActivation.class, "upvar", 3);
      case NAMESPACE_UPVAR -> out.call(BytecodeActivation.class, "namespaceUpvar", 3);
      default -> out.call(BytecodeActivation.class, "declare", 2);
    }
    endEffect(null);
  }

  private void raise(Instruction in) {
    Operand result = stack.pop();
    stack.compute();
    out.integer((Integer) in.constant());
    out.push(result, Representation.VALUE);
    out.call(Completion.class, "withCode", 2);
    stack.store();
    exits.leaveWithStep(pc);
  }

  private void passOn() {
    settle();
    exits.setCheckpoint(pc);
    out.push(stack.peek(0), Representation.OBJECT);
    out.method.visitTypeInsn(Opcodes.INSTANCEOF, Type.getInternalName(Value.class));
    out.jump(Opcodes.IFEQ, exits.toInterpreter());
  }

  /** Borrows the interpreter's code for an instruction that gains nothing from unboxing. */
  private void performInMemory() {
    settle();
    exits.setCheckpoint(pc);
    out.local(Opcodes.ALOAD, Emitter.ACTIVATION);
    out.integer(pc);
    out.call(BytecodeActivation.class, "performAt", 1);
    stack.reset(instructions[pc + 1].depth);
    checkpoint(pc + 1);
  }

  /**
   * A guard failure in the condition must not come back here, where the interpreter would re-enter.
   */
  @Override
  void loop() {
    pauseIfDue(exits.toInterpreter());
    checkpoint(pc + 1);
  }

  @Override
  void invoke(Instruction in) {
    List<Operand> words = stack.pop(in.count);
    Value name = words.get(0).constant();
    MathFunction function = in.op == Op.INVOKE ? profile.function(in) : null;
    if (name != null && function != null && function.takes(in.count - 1)) {
      Runnable guard =
          () -> {
            out.local(Opcodes.ALOAD, Emitter.ACTIVATION);
            out.constant(profile.site(in), CallSite.class);
            out.constant(name, Value.class);
            out.constant(function, MathFunction.class);
            out.call(BytecodeActivation.class, "expectFunction", 3);
          };
      stack.push(operators.function(pc, function, words.subList(1, in.count), guard));
      return;
    }
    if (plainCalls.tryCall(pc, in, words)) {
      return;
    }
    stack.compute();
    out.array(words);
    out.local(Opcodes.ASTORE, scratch);
    variables.writeBack();
    stack.store();
    exits.forbidRetry();
    MethodCall direct = name != null && in.op == Op.INVOKE ? profile.link(in, name) : null;
    Label called = new Label();
    if (direct != null) {
      callMethod(direct, called);
    }
    out.local(Opcodes.ALOAD, Emitter.ACTIVATION);
    out.integer(pc);
    out.constant(profile.site(in), CallSite.class);
    out.local(Opcodes.ALOAD, scratch);
    out.call(BytecodeActivation.class, "call", 3);
    out.place(called);
    endCall();
  }

  /** An instruction that is like a call: it may use the locals, and is never done again. */
  private void callInMemory(Instruction in, String method) {
    settle();
    stack.pop(in.count);
    variables.writeBack();
    exits.forbidRetry();
    out.local(Opcodes.ALOAD, Emitter.ACTIVATION);
    out.integer(pc);
    out.call(BytecodeActivation.class, method, 1);
    endCall();
  }

  /** Goes on after a call, now or when the trampoline brings its result. */
  private void endCall() {
    exits.returnUnlessNull();
    plainCalls.forgetChecks();
    stack.pushStored();
    if (pc + 1 < end) {
      Label resume = new Label();
      out.place(resume);
      entries.put(pc + 1, resume);
    }
    checkpoint(pc + 1);
  }

  /**
   * HotSpot inlines a constant handle, and with it the method. Falls through if the guard fails.
   */
  private void callMethod(MethodCall call, Label called) {
    Label otherwise = new Label();
    out.local(Opcodes.ALOAD, Emitter.ACTIVATION);
    out.integer(pc);
    out.constant(call, MethodCall.class);
    out.call(BytecodeActivation.class, "beginCall", 2);
    out.jump(Opcodes.IFEQ, otherwise);
    out.local(Opcodes.ALOAD, Emitter.ACTIVATION);
    out.constant(call.handle(), MethodHandle.class);
    out.local(Opcodes.ALOAD, Emitter.ACTIVATION);
    out.call(BytecodeActivation.class, "interp", 0);
    out.constant(call.site(), CallSite.class);
    out.local(Opcodes.ALOAD, scratch);
    out.call(CallSite.class, "words", 1);
    out.callExactly(call.handle());
    out.constant(call, MethodCall.class);
    out.call(BytecodeActivation.class, "endCall", 2);
    out.jump(Opcodes.GOTO, called);
    out.place(otherwise);
  }

  /** Nothing is written back, since the locals end here. */
  @Override
  void done(Operand result) {
    out.local(Opcodes.ALOAD, Emitter.ACTIVATION);
    out.push(result, Representation.VALUE);
    exits.forbidRetry();
    out.call(BytecodeActivation.class, "finish", 1);
    out.op(Opcodes.ARETURN);
  }
}
