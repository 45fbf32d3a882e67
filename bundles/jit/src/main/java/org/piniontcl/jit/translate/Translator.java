package org.piniontcl.jit.translate;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Value;
import org.piniontcl.compiler.bytecode.Instruction;
import org.piniontcl.compiler.bytecode.JumpTable;
import org.piniontcl.compiler.bytecode.Op;
import org.piniontcl.compiler.operation.ListWalk;
import org.piniontcl.compiler.operation.Primitive;
import org.piniontcl.compiler.operation.Update;
import org.piniontcl.engine.access.SafePoints;
import org.piniontcl.engine.bytecode.BytecodeActivation;
import org.piniontcl.engine.tiering.CompiledCode;
import org.piniontcl.engine.tiering.Profile;
import org.piniontcl.jit.emit.Emitter;
import org.piniontcl.jit.emit.Operand;
import org.piniontcl.jit.emit.OperandStack;
import org.piniontcl.jit.emit.Representation;
import org.piniontcl.jit.runtime.Containers;
import org.piniontcl.jit.runtime.SwitchTable;
import org.piniontcl.spi.math.Operator;

/**
 * Translates the instructions that compute and jump. Subclasses deal with those that need a frame,
 * and with the ways in and out.
 */
abstract class Translator {
  /** Operands nest no deeper, since emitting them recurses. */
  private static final int MAX_HEIGHT = 24;

  final Profile profile;
  final Instruction[] instructions;
  final int start;
  final int end;
  final Emitter out;
  final OperandStack stack;
  final Variables variables;
  final Operators operators;
  final RowCache rows;

  int pc;
  boolean reachable;

  private final ControlFlow flow;
  private final Primitives primitives;

  /** The JVM local that counts the turns of loops. */
  private final int turns;

  private final Map<Integer, Label> labels = new HashMap<>();

  Translator(Emitter out, Profile profile, ControlFlow flow, int start, int end) {
    this.out = out;
    this.profile = profile;
    this.flow = flow;
    this.instructions = profile.bytecode().instructions();
    this.start = start;
    this.end = end;
    this.stack = new OperandStack(out, profile.bytecode().slots().size());
    this.variables = new Variables(out, profile, flow, start, end);
    this.operators = new Operators(out, profile);
    this.rows = new RowCache(out);
    this.primitives = new Primitives(out, profile, operators, rows);
    this.turns = out.newLocal();
    out.integer(0);
    out.local(Opcodes.ISTORE, turns);
  }

  /** Called at a label that code outside the region may want to come to. */
  abstract void enterHere(Label label);

  /** Called where all effects so far are complete, and the operand stack is in its slots. */
  abstract void checkpoint(int instruction);

  /** Whether the instruction is one for {@link #translateWithFrame}. */
  abstract boolean needsFrame(Instruction in);

  abstract void translateWithFrame(Instruction in);

  abstract void loop();

  abstract void invoke(Instruction in);

  abstract void done(Operand result);

  final void translateRegion() {
    for (pc = start; pc < end; pc++) {
      if (startsBlock(pc)) {
        beginBlock();
      }
      if (reachable) {
        Instruction in = instructions[pc];
        reachable = in.op.fallsThrough();
        if (needsFrame(in)) {
          translateWithFrame(in);
        } else {
          translate(in);
        }
      }
      if (reachable && !stack.isEmpty() && stack.peek(0).height() > MAX_HEIGHT) {
        settle();
        checkpoint(pc + 1);
      }
    }
  }

  /** A loop's safe point. Counting in memory would take longer than a tight loop's own work. */
  final void pauseIfDue(Label pause) {
    out.method.visitIincInsn(turns, 1);
    boolean returnsEarly = out.hasFrame();
    if (returnsEarly) {
      out.local(Opcodes.ALOAD, 0);
    }
    out.constant(profile.safePoints(), SafePoints.class);
    out.local(Opcodes.ILOAD, turns);
    if (returnsEarly) {
      out.call(CompiledCode.class, "mustPause", 2);
    } else {
      out.call(SafePoints.class, "mustPauseAt", 1);
    }
    out.jump(Opcodes.IFNE, pause);
  }

  private boolean startsBlock(int instruction) {
    return flow.isEntry(instruction, start, end) || flow.isJumpedTo(instruction);
  }

  private void beginBlock() {
    if (reachable) {
      settle();
    }
    out.place(target(pc));
    if (flow.isEntry(pc, start, end)) {
      enterHere(target(pc));
    }
    stack.reset(instructions[pc].depth);
    variables.forgetPlaces();
    reachable = true;
    checkpoint(pc);
  }

  Label target(int instruction) {
    return labels.computeIfAbsent(instruction, key -> new Label());
  }

  final void settle() {
    stack.compute();
    stack.store();
  }

  private void translate(Instruction in) {
    switch (in.op) {
      case NOP -> {}
      case PUSH -> stack.push(operators.constant((Value) in.constant()));
      case POP -> discard(stack.pop());
      case DUP -> duplicate();
      case JOIN -> stack.push(primitives.join(stack.pop(in.count)));
      case LIST -> stack.push(primitives.gather("list", stack.pop(in.count)));
      case APPLY ->
          stack.push(
              primitives.apply(
                  pc, (Primitive) in.constant(), stack.pop(in.count), variables.isInTightLoop(pc)));
      case UNARY -> stack.push(operators.unary(pc, (Operator) in.constant(), stack.pop()));
      case BINARY -> stack.push(binary(in));
      case LOAD -> stack.push(variables.load(in.index));
      case EXISTS -> stack.push(variables.exists(in.index));
      case STORE, STORE_KEEP, INCR, UPDATE -> writeScalar(in);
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
      case OUTCOME_VALUE, OUTCOME_CODE -> outcome(in);
      case DONE -> {
        Operand result = stack.pop();
        stack.compute();
        done(result);
      }
      default -> throw new IllegalStateException(in.op + " needs a frame");
    }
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
          unused.form() == Representation.LONG || unused.form() == Representation.DOUBLE
              ? Opcodes.POP2
              : Opcodes.POP);
    }
  }

  private void duplicate() {
    if (!stack.peek(0).isTrivial()) {
      settle();
      checkpoint(pc);
    }
    stack.push(stack.peek(0));
  }

  private void writeScalar(Instruction in) {
    List<Operand> arguments = stack.pop(in.op == Op.UPDATE ? in.count : 1);
    stack.compute();
    Runnable change =
        in.op == Op.UPDATE && variables.hasDraft(in.index)
            ? primitives.updateOfDraft(pc, (Update) in.constant(), arguments)
            : null;
    Operand result =
        change != null
            ? variables.change(in.index, valueToUpdate(in), change)
            : variables.store(in.index, newValue(in, arguments));
    endEffect(in.op == Op.STORE ? null : result);
  }

  /** What an instruction that writes a variable puts in it. */
  private Operand newValue(Instruction in, List<Operand> arguments) {
    Operand first = arguments.get(0);
    if (in.op == Op.UPDATE) {
      return primitives.update(pc, (Update) in.constant(), valueToUpdate(in), arguments);
    }
    if (in.op != Op.INCR) {
      return first;
    }
    Operand old = variables.loadOr(in.index, operators.constant(Value.of(0)));
    boolean small = profile.result(pc) <= Profile.INTEGER;
    if (small && first.form() != Representation.DOUBLE && old.form() != Representation.DOUBLE) {
      return operators.add(old, first);
    }
    return Operand.of(
        Representation.VALUE,
        () -> {
          out.push(old, Representation.VALUE);
          out.push(first, Representation.VALUE);
          out.call(BytecodeActivation.class, "sum", 2);
        });
  }

  private Operand valueToUpdate(Instruction in) {
    return ((Update) in.constant()).needsValue()
        ? variables.load(in.index)
        : variables.loadOr(in.index, operators.constant(Value.empty()));
  }

  /** Moves the checkpoint past an effect, and past the POP that so often follows. */
  final void endEffect(@Nullable Operand result) {
    int next = pc + 1;
    if (result != null) {
      if (next < end && !startsBlock(next) && instructions[next].op == Op.POP) {
        pc = next++;
      } else {
        stack.push(result);
      }
    }
    stack.store();
    checkpoint(next);
  }

  private void branch(Operand condition, boolean sense, Instruction in) {
    stack.compute();
    out.push(condition, Representation.BOOLEAN);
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
          out.constant(new SwitchTable(table), SwitchTable.class);
          out.push(subject, Representation.VALUE);
          out.call(SwitchTable.class, "find", 1);
          stack.store();
        };
    lookUp(arm, arms, otherwise);
    out.place(otherwise);
    checkpoint(pc + 1);
  }

  final void lookUp(Runnable key, SortedMap<Integer, Label> cases, Label otherwise) {
    key.run();
    int[] keys = cases.keySet().stream().mapToInt(Integer::intValue).toArray();
    out.method.visitLookupSwitchInsn(otherwise, keys, cases.values().toArray(new Label[0]));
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
        stack.push(Operand.of(Representation.OBJECT, code));
      }
      case WALK_NEXT -> branch(onWalk(Representation.BOOLEAN, stack.peek(0), "advance"), false, in);
      case WALK_VALUE -> {
        ListWalk.Position at = (ListWalk.Position) in.constant();
        stack.push(
            onWalk(
                Representation.VALUE,
                stack.peek(0),
                "value",
                () -> out.integer(at.list()),
                () -> out.integer(at.offset())));
      }
      case WALK_COLLECT -> {
        Operand result = stack.pop();
        stack.compute();
        onWalk(
                Representation.OBJECT,
                stack.peek(0),
                "collect",
                () -> out.push(result, Representation.VALUE))
            .code()
            .run();
        endEffect(null);
      }
      default -> stack.push(onWalk(Representation.VALUE, stack.pop(), "results"));
    }
  }

  private Operand onWalk(Representation form, Operand walk, String method, Runnable... arguments) {
    return Operand.of(
        form,
        () -> {
          out.push(walk, Representation.OBJECT);
          out.cast(ListWalk.class);
          Arrays.stream(arguments).forEach(Runnable::run);
          out.call(ListWalk.class, method, arguments.length);
        });
  }

  final void outcome(Instruction in) {
    Operand outcome = stack.pop();
    Runnable code =
        () -> {
          if (in.op == Op.OUTCOME_OPTIONS) {
            out.local(Opcodes.ALOAD, Emitter.ACTIVATION);
          }
          out.push(outcome, Representation.OBJECT);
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
    stack.push(
        Operand.of(in.op == Op.OUTCOME_CODE ? Representation.LONG : Representation.VALUE, code));
  }
}
