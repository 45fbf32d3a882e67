package org.piniontcl.engine.bytecode;

import java.util.ArrayList;
import java.util.List;
import org.piniontcl.api.Value;
import org.piniontcl.compiler.bytecode.Handler;
import org.piniontcl.compiler.bytecode.Instruction;
import org.piniontcl.compiler.bytecode.JumpTable;
import org.piniontcl.compiler.bytecode.Op;
import org.piniontcl.compiler.operation.ListWalk;
import org.piniontcl.compiler.operation.NamedAccess;
import org.piniontcl.compiler.operation.Primitive;
import org.piniontcl.engine.tiering.Program;
import org.piniontcl.spi.math.Operator;

/** Fuses the instructions from one place on into a statement, by running the stack symbolically. */
final class Linker {
  /** Trees are no higher, since running them recurses. */
  private static final int MAX_HEIGHT = 8;

  private final Program program;
  private final Instruction[] instructions;

  /** False makes a statement of each instruction, so that a profile sees every operand. */
  private final boolean fuses;

  /** The operands that are still to be computed. They lie on those that are on the stack. */
  private final List<Pending> pending = new ArrayList<>();

  private int pc;

  private record Pending(Expression tree, int height) {}

  Linker(Program program, Instruction[] instructions, boolean fuses) {
    this.program = program;
    this.instructions = instructions;
    this.fuses = fuses;
  }

  Statement link(int start) {
    Handler handler = instructions[start].handler;
    for (pc = start; ; pc = instructions[pc].op == Op.JUMP ? instructions[pc].target() : pc + 1) {
      Instruction in = instructions[pc];
      program.tiering.reached.set(pc);
      // A handler finds the operands beneath its own on the stack.
      if (!pending.isEmpty() && (!fuses || in.handler != handler || top().height() == MAX_HEIGHT)) {
        return push(pending.size());
      }
      handler = in.handler;
      if (!(fuses && hasNoEffect(in)) && !defer(in)) {
        return statement(in);
      }
    }
  }

  private boolean hasNoEffect(Instruction in) {
    return in.op == Op.NOP || in.op == Op.JUMP || (in.op == Op.POP && pending.isEmpty());
  }

  /** Makes the instruction's result a pending operand, if it is one that gives a value. */
  private boolean defer(Instruction in) {
    if (!givesValue(in)) {
      return false;
    }
    int count = 1 - in.stackEffect();
    int height = 0;
    for (int i = Math.max(0, pending.size() - count); i < pending.size(); i++) {
      height = Math.max(height, pending.get(i).height() + 1);
    }
    Expression.Place place = new Expression.Place(pc, stackTop() - count);
    pending.add(new Pending(expression(in, place, take(count)), height));
    return true;
  }

  private boolean givesValue(Instruction in) {
    return switch (in.op) {
      case PUSH, JOIN, LIST, UNARY, BINARY, APPLY, WALK_VALUE, INVOKE, INVOKE_EXPANDED -> true;
      case LOAD, EXISTS, STORE_KEEP, INCR, UPDATE -> true;
      case LOAD_ELEMENT, EXISTS_ELEMENT, STORE_ELEMENT, INCR_ELEMENT, UPDATE_ELEMENT -> true;
      case BY_NAME -> ((NamedAccess) in.constant()).givesValue();
      // An outcome is copied only to be taken apart on the stack.
      case DUP -> pending.isEmpty() && instructions[pc + 1].op == Op.PUSH;
      default -> false;
    };
  }

  private Expression expression(Instruction in, Expression.Place place, Expression[] operands) {
    return switch (in.op) {
      case PUSH -> new Expression.Constant(place, (Value) in.constant());
      case DUP -> new Expression.Stacked(place, place.position() - 1);
      case JOIN -> ValueNodes.join(place, operands);
      case LIST -> ValueNodes.list(place, operands);
      case UNARY, BINARY -> ValueNodes.operator((Operator) in.constant(), place, operands);
      case APPLY -> ValueNodes.primitive((Primitive) in.constant(), place, operands);
      case WALK_VALUE -> ValueNodes.walkValue((ListWalk.Position) in.constant(), place);
      case INVOKE, INVOKE_EXPANDED -> new CallNode(place, operands, program.site(in));
      case LOAD, EXISTS, STORE_KEEP, INCR, UPDATE -> VariableNodes.scalar(in, place, operands);
      case BY_NAME -> VariableNodes.named((NamedAccess) in.constant(), place, operands);
      default -> VariableNodes.element(in, place, operands);
    };
  }

  private Statement statement(Instruction in) {
    int count = fusedOperands(in);
    if (pending.size() > count) {
      return push(pending.size() - count);
    }
    int next = in.op == Op.JUMP ? in.target() : in.op.fallsThrough() ? following(pc + 1) : pc;
    Expression[] operands = take(count);
    return switch (in.op) {
      case POP ->
          count == 0 ? Statements.onStack(pc, in, next) : Statements.discard(operands[0], next);
      case STORE -> Statements.store(pc, in.index, operands[0], next);
      case VARIABLE, UPVAR, NAMESPACE_UPVAR -> Statements.link(pc, in, operands, next);
      case WALK_START ->
          Statements.startWalk(
              new Expression.Place(pc, stackTop() - count), (int[]) in.constant(), operands, next);
      case DONE -> Statements.done(operands[0]);
      case BRANCH, COMPARE -> branch(in, operands, next);
      case SWITCH -> Branches.onTable((JumpTable) in.constant(), operands[0], next);
      case WALK_NEXT -> Branches.onWalk(stackTop() - 1, next, following(in.target()));
      case LOOP -> Branches.loop(pc, next);
      default -> Statements.onStack(pc, in, next);
    };
  }

  /** How many operands the instruction takes as trees, rather than from the stack. */
  private int fusedOperands(Instruction in) {
    return switch (in.op) {
      case POP -> pending.isEmpty() ? 0 : 1;
      case STORE, VARIABLE, UPVAR, NAMESPACE_UPVAR, DONE, BRANCH, COMPARE, SWITCH ->
          -in.stackEffect();
      case WALK_START -> in.count;
      default -> 0;
    };
  }

  private Statement branch(Instruction in, Expression[] operands, int next) {
    int ifTrue = in.sense ? following(in.target()) : next;
    int ifFalse = in.sense ? next : following(in.target());
    return in.op == Op.BRANCH
        ? Branches.onTruth(pc, operands[0], ifTrue, ifFalse)
        : Branches.onComparison(
            pc, (Operator) in.constant(), operands[0], operands[1], ifTrue, ifFalse);
  }

  /** Puts the oldest pending operands on the stack. The others are linked anew after that. */
  private Statement push(int count) {
    Expression[] operands = new Expression[count];
    for (int i = 0; i < count; i++) {
      operands[i] = pending.get(i).tree();
    }
    return Statements.push(operands, following(operands[count - 1].at + 1));
  }

  /** The topmost operands, whether they are pending or on the stack. */
  private Expression[] take(int count) {
    Expression[] operands = new Expression[count];
    for (int i = count - 1; i >= 0; i--) {
      operands[i] =
          pending.isEmpty()
              ? stacked(stackTop() - count + i)
              : pending.remove(pending.size() - 1).tree();
    }
    return operands;
  }

  private Expression stacked(int position) {
    return new Expression.Stacked(new Expression.Place(pc, position), position);
  }

  /** The first instruction that does something, so that the paths to it share one statement. */
  private int following(int instruction) {
    int at = instruction;
    while (fuses && (instructions[at].op == Op.NOP || instructions[at].op == Op.JUMP)) {
      at = instructions[at].op == Op.JUMP ? instructions[at].target() : at + 1;
    }
    return at;
  }

  private Pending top() {
    return pending.get(pending.size() - 1);
  }

  private int stackTop() {
    return program.isLocal.length + instructions[pc].depth;
  }
}
