package org.piniontcl.jit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.Completion;
import org.piniontcl.api.internal.math.Operator;
import org.piniontcl.api.internal.math.UnaryFunction;
import org.piniontcl.compiler.Instruction;
import org.piniontcl.compiler.JumpTable;
import org.piniontcl.compiler.ListWalk;
import org.piniontcl.compiler.Op;
import org.piniontcl.compiler.Primitive;
import org.piniontcl.compiler.Update;
import org.piniontcl.engine.BytecodeActivation;
import org.piniontcl.engine.CompiledCode;
import org.piniontcl.engine.Profile;

/** Translates one stretch of bytecode into the method of a {@link CompiledCode}. */
final class Translator {
  /** Operands nest no deeper, since emitting them recurses. */
  private static final int MAX_HEIGHT = 24;

  /** The checkpoint within a call, which must not be made again. */
  private static final int NO_RETRY = -1;

  private final Profile profile;
  private final Flow flow;
  private final Instruction[] instructions;
  private final int start;
  private final int end;

  private final Emitter out = new Emitter();
  private final OperandStack stack;
  private final Variables variables;
  private final Operators operators;
  private final Primitives primitives;
  private final Exits exits;
  private final Map<Integer, Label> labels = new HashMap<>();
  private final SortedMap<Integer, Label> entries = new TreeMap<>();
  private final int scratch = out.newLocal();

  private int pc;
  private boolean reachable;

  Translator(Profile profile, Flow flow, int start, int end) {
    this.profile = profile;
    this.flow = flow;
    this.instructions = profile.bytecode().instructions();
    this.start = start;
    this.end = end;
    this.stack = new OperandStack(out, profile.bytecode().slots().size());
    this.variables = new Variables(out, profile, Arrays.asList(instructions).subList(start, end));
    this.operators = new Operators(out, profile);
    this.primitives = new Primitives(out, profile, operators);
    this.exits = new Exits(out, variables);
  }

  /** The instructions at which the code may be entered. */
  Set<Integer> entries() {
    return entries.keySet();
  }

  /** The code, or null if the stretch is too long. */
  @Nullable CompiledCode translate() {
    Label dispatch = new Label();
    out.jump(Opcodes.GOTO, dispatch);
    exits.beginGuarded();
    for (pc = start; pc < end; pc++) {
      boolean isEntry = flow.isEntry(pc, start, end);
      if (isEntry || flow.isJumpedTo(pc)) {
        beginBlock(isEntry);
      }
      if (reachable) {
        Instruction in = instructions[pc];
        reachable = in.op.fallsThrough();
        translate(in);
      }
      if (reachable && !stack.isEmpty() && stack.peek(0).height() > MAX_HEIGHT) {
        settle();
        checkpoint(pc + 1);
      }
    }
    if (reachable) {
      settle();
      out.jump(Opcodes.GOTO, target(end));
    }
    exits.finish();
    out.place(dispatch);
    lookUp(() -> out.local(Opcodes.ILOAD, Emitter.CHECKPOINT), entries, target(start));
    return out.load();
  }

  private void beginBlock(boolean isEntry) {
    if (reachable) {
      settle();
    }
    out.place(target(pc));
    if (isEntry) {
      entries.put(pc, target(pc));
    }
    stack.reset(instructions[pc].depth);
    variables.forgetPlaces();
    reachable = true;
    checkpoint(pc);
  }

  private Label target(int instruction) {
    return instruction < start || instruction >= end
        ? exits.toStretchAt(instruction)
        : labels.computeIfAbsent(instruction, key -> new Label());
  }

  private void settle() {
    stack.compute();
    stack.store();
  }

  /** Makes this the place that a miss goes back to. The stack is in memory. */
  private void checkpoint(int instruction) {
    exits.setCheckpoint(instruction);
    if (profile.isAbandoned(instruction)) {
      out.jump(Opcodes.GOTO, exits.toInterpreter());
      reachable = false;
    }
  }

  private void translate(Instruction in) {
    switch (in.op) {
      case NOP -> {}
      case PUSH -> stack.push(operators.constant((Value) in.constant()));
      case POP -> discard(stack.pop());
      case DUP -> duplicate();
      case JOIN -> stack.push(primitives.gather("join", stack.pop(in.count)));
      case LIST -> stack.push(primitives.gather("list", stack.pop(in.count)));
      case APPLY ->
          stack.push(primitives.apply(pc, (Primitive) in.constant(), stack.pop(in.count)));
      case UNARY -> stack.push(operators.unary(pc, (Operator) in.constant(), stack.pop()));
      case BINARY -> stack.push(binary(in));
      case LOAD -> stack.push(variables.load(in.index));
      case EXISTS -> stack.push(variables.viaActivation(Form.BOOLEAN, "exists", in.index));
      case LOAD_ELEMENT -> readElement(in, Form.VALUE, "loadElement");
      case EXISTS_ELEMENT -> readElement(in, Form.BOOLEAN, "elementExists");
      case STORE, STORE_KEEP, INCR, UPDATE -> writeScalar(in);
      case STORE_ELEMENT, INCR_ELEMENT, UPDATE_ELEMENT -> writeElement(in);
      case UPVAR, GLOBAL, VARIABLE -> link(in);
      case JUMP -> {
        settle();
        out.jump(Opcodes.GOTO, target(in.target()));
      }
      case BRANCH -> branch(stack.pop(), in.sense, in);
      case COMPARE -> branch(binary(in), in.sense, in);
      case SWITCH -> switchOn(stack.pop(), (JumpTable) in.constant());
      case LOOP -> loop();
      case WALK_START, WALK_NEXT, WALK_VALUE, WALK_COLLECT, WALK_RESULTS -> walk(in);
      case INVOKE, INVOKE_EXPANDED -> invoke(in);
      case OUTCOME_VALUE, OUTCOME_OPTIONS, OUTCOME_CODE -> outcome(in);
      case RAISE -> raise(in);
      case DONE -> done();
      case PASS_ON -> passOn();
      case REGEXP, OUTCOME_MATCHES, SUPERSEDE -> performInMemory();
      case SYNTAX_ERROR, REEVALUATE, EVAL -> {
        settle();
        exits.setCheckpoint(pc);
        out.jump(Opcodes.GOTO, exits.toInterpreter());
        reachable = false;
      }
    }
  }

  private void passOn() {
    settle();
    exits.setCheckpoint(pc);
    out.push(stack.peek(0), Form.OBJECT);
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

  private Operand binary(Instruction in) {
    List<Operand> operands = stack.pop(2);
    return operators.binary(pc, (Operator) in.constant(), operands.get(0), operands.get(1));
  }

  /** An unused value may still be an error. */
  private void discard(Operand unused) {
    if (!unused.isTrivial()) {
      out.push(unused, unused.form());
      out.op(
          unused.form() == Form.LONG || unused.form() == Form.DOUBLE ? Opcodes.POP2 : Opcodes.POP);
    }
  }

  private void duplicate() {
    if (!stack.peek(0).isTrivial()) {
      settle();
      checkpoint(pc);
    }
    stack.push(stack.peek(0));
  }

  private void readElement(Instruction in, Form form, String method) {
    stack.push(variables.viaActivation(form, method, in.index, stack.pop()));
  }

  private void writeScalar(Instruction in) {
    List<Operand> arguments = stack.pop(in.op == Op.UPDATE ? in.count : 1);
    stack.compute();
    Operand value = newValue(in, null, arguments);
    Operand result = variables.store(in.index, value);
    endEffect(in.op == Op.STORE ? null : result);
  }

  private void writeElement(Instruction in) {
    List<Operand> arguments = stack.pop(in.op == Op.UPDATE_ELEMENT ? in.count : 1);
    Operand key = variables.perform(stack.pop());
    stack.compute();
    Operand value = newValue(in, key, arguments);
    endEffect(
        variables.perform(
            variables.viaActivation(Form.VALUE, "storeElement", in.index, key, value)));
  }

  /** What an instruction that writes a variable puts in it. */
  private Operand newValue(Instruction in, @Nullable Operand key, List<Operand> arguments) {
    Operand first = arguments.get(0);
    if (in.op == Op.UPDATE || in.op == Op.UPDATE_ELEMENT) {
      Update update = (Update) in.constant();
      Operand old = oldValue(in, key, update.needsValue() ? null : Value.empty());
      return primitives.update(pc, update, old, arguments);
    }
    if (in.op != Op.INCR && in.op != Op.INCR_ELEMENT) {
      return first;
    }
    Operand old = oldValue(in, key, Value.of(0));
    boolean small = profile.result(pc) <= Profile.INTEGER;
    if (small && first.form() != Form.DOUBLE && old.form() != Form.DOUBLE) {
      return operators.add(old, first);
    }
    return Operand.of(
        Form.VALUE,
        () -> {
          out.push(old, Form.VALUE);
          out.push(first, Form.VALUE);
          out.call(BytecodeActivation.class, "sum", 2);
        });
  }

  private Operand oldValue(Instruction in, @Nullable Operand key, @Nullable Value ifUnset) {
    if (ifUnset == null) {
      return key == null
          ? variables.load(in.index)
          : variables.viaActivation(Form.VALUE, "loadElement", in.index, key);
    }
    Operand fallback = operators.constant(ifUnset);
    return key == null
        ? variables.loadOr(in.index, fallback)
        : variables.viaActivation(Form.VALUE, "loadElementOr", in.index, key, fallback);
  }

  /** Moves the checkpoint past an effect, and past the POP that so often follows. */
  private void endEffect(@Nullable Operand result) {
    int next = pc + 1;
    if (result != null) {
      boolean plainNext = next < end && !flow.isJumpedTo(next) && !flow.isEntry(next, start, end);
      if (plainNext && instructions[next].op == Op.POP) {
        pc = next++;
      } else {
        stack.push(result);
      }
    }
    stack.store();
    checkpoint(next);
  }

  private void link(Instruction in) {
    Operand name = in.op == Op.UPVAR ? variables.perform(stack.pop()) : null;
    stack.compute();
    variables.writeBack();
    out.local(Opcodes.ALOAD, Emitter.ACTIVATION);
    out.integer(in.index);
    if (name != null) {
      out.constant(in.constant(), Value.class);
      out.push(name, Form.VALUE);
      out.call(BytecodeActivation.class, "upvar", 3);
    } else {
      out.constant(in.constant(), String.class);
      out.call(BytecodeActivation.class, in.op == Op.GLOBAL ? "global" : "declare", 2);
    }
    endEffect(null);
  }

  private void branch(Operand condition, boolean sense, Instruction in) {
    stack.compute();
    out.push(condition, Form.BOOLEAN);
    stack.store();
    out.jump(sense ? Opcodes.IFNE : Opcodes.IFEQ, target(in.target()));
    checkpoint(pc + 1);
  }

  private void switchOn(Operand subject, JumpTable table) {
    SortedMap<Integer, Label> arms = new TreeMap<>();
    table.arms().values().forEach(arm -> arms.put(arm.position(), target(arm.position())));
    Label otherwise = new Label();
    stack.compute();
    Runnable arm =
        () -> {
          out.push(subject, Form.VALUE);
          out.constant(table, JumpTable.class);
          out.call(Guards.class, "arm", 2);
          stack.store();
        };
    lookUp(arm, arms, otherwise);
    out.place(otherwise);
    checkpoint(pc + 1);
  }

  private void lookUp(Runnable key, SortedMap<Integer, Label> cases, Label otherwise) {
    key.run();
    int[] keys = cases.keySet().stream().mapToInt(Integer::intValue).toArray();
    out.method.visitLookupSwitchInsn(otherwise, keys, cases.values().toArray(new Label[0]));
  }

  /** A miss in the condition must not come back here, where the interpreter would re-enter. */
  private void loop() {
    out.local(Opcodes.ALOAD, Emitter.ACTIVATION);
    out.call(BytecodeActivation.class, "mustPause", 0);
    out.jump(Opcodes.IFNE, exits.toInterpreter());
    checkpoint(pc + 1);
  }

  private void walk(Instruction in) {
    switch (in.op) {
      case WALK_START -> {
        List<Operand> lists = stack.pop(in.count);
        Runnable code =
            () -> {
              out.array(lists);
              out.constant(in.constant(), int[].class);
              out.call(Containers.class, "walk", 2);
            };
        stack.push(Operand.of(Form.OBJECT, code));
      }
      case WALK_NEXT -> branch(onWalk(Form.BOOLEAN, stack.peek(0), "advance"), false, in);
      case WALK_VALUE -> {
        ListWalk.Position at = (ListWalk.Position) in.constant();
        stack.push(
            onWalk(
                Form.VALUE,
                stack.peek(0),
                "value",
                () -> out.integer(at.list()),
                () -> out.integer(at.offset())));
      }
      case WALK_COLLECT -> {
        Operand result = stack.pop();
        stack.compute();
        onWalk(Form.OBJECT, stack.peek(0), "collect", () -> out.push(result, Form.VALUE))
            .code()
            .run();
        endEffect(null);
      }
      default -> stack.push(onWalk(Form.VALUE, stack.pop(), "results"));
    }
  }

  private Operand onWalk(Form form, Operand walk, String method, Runnable... arguments) {
    return Operand.of(
        form,
        () -> {
          out.push(walk, Form.OBJECT);
          out.cast(ListWalk.class);
          Arrays.stream(arguments).forEach(Runnable::run);
          out.call(ListWalk.class, method, arguments.length);
        });
  }

  private void invoke(Instruction in) {
    List<Operand> words = stack.pop(in.count);
    Value name = words.get(0).constant();
    UnaryFunction function =
        in.op == Op.INVOKE && in.count == 2 ? profile.function(in.index) : null;
    if (name != null && function != null) {
      stack.push(operators.function(pc, in.index, name, function, words.get(1)));
      return;
    }
    stack.compute();
    out.array(words);
    out.local(Opcodes.ASTORE, scratch);
    variables.writeBack();
    stack.store();
    exits.setCheckpoint(NO_RETRY);
    out.local(Opcodes.ALOAD, Emitter.ACTIVATION);
    out.integer(pc);
    out.local(Opcodes.ALOAD, scratch);
    out.call(BytecodeActivation.class, "call", 2);
    exits.returnUnlessNull();
    stack.pushStored();
    if (pc + 1 < end) {
      Label resume = new Label();
      out.place(resume);
      entries.put(pc + 1, resume);
    }
    checkpoint(pc + 1);
  }

  private void outcome(Instruction in) {
    Operand outcome = stack.pop();
    Runnable code =
        () -> {
          if (in.op == Op.OUTCOME_OPTIONS) {
            out.local(Opcodes.ALOAD, Emitter.ACTIVATION);
          }
          out.push(outcome, Form.OBJECT);
          out.cast(Outcome.class);
          switch (in.op) {
            case OUTCOME_OPTIONS -> out.call(BytecodeActivation.class, "optionsOf", 1);
            case OUTCOME_VALUE -> out.call(Outcome.class, "value", 0);
            default -> {
              out.call(Outcome.class, "code", 0);
              out.op(Opcodes.I2L);
            }
          }
        };
    stack.push(Operand.of(in.op == Op.OUTCOME_CODE ? Form.LONG : Form.VALUE, code));
  }

  private void raise(Instruction in) {
    Operand result = stack.pop();
    stack.compute();
    out.integer((Integer) in.constant());
    out.push(result, Form.VALUE);
    out.call(Completion.class, "withCode", 2);
    stack.store();
    exits.leaveWithStep(pc);
  }

  /** Nothing is written back, since the locals end here. */
  private void done() {
    Operand result = stack.pop();
    stack.compute();
    out.local(Opcodes.ALOAD, Emitter.ACTIVATION);
    out.push(result, Form.VALUE);
    exits.setCheckpoint(NO_RETRY);
    out.call(BytecodeActivation.class, "finish", 1);
    out.op(Opcodes.ARETURN);
  }
}
