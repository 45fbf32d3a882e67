package org.piniontcl.engine.bytecode;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;
import org.piniontcl.compiler.bytecode.Handler;
import org.piniontcl.compiler.bytecode.Instruction;
import org.piniontcl.compiler.bytecode.JumpTable;
import org.piniontcl.compiler.bytecode.Op;
import org.piniontcl.compiler.operation.ListWalk;
import org.piniontcl.compiler.operation.NamedAccess;
import org.piniontcl.compiler.operation.Primitive;
import org.piniontcl.engine.bytecode.Statement.Use;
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
      Statement idiom = fuses ? idiom(in) : null;
      if (idiom != null) {
        return idiom;
      }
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
      case DUP -> new Expression.Slot(place, place.position() - 1);
      case JOIN -> ValueNodes.join(place, operands);
      case LIST -> ValueNodes.list(place, operands);
      case UNARY, BINARY -> OperatorNodes.of((Operator) in.constant(), place, operands);
      case APPLY -> ValueNodes.primitive((Primitive) in.constant(), place, operands);
      case WALK_VALUE -> ControlNodes.walkValue(place, (ListWalk.Position) in.constant());
      case INVOKE, INVOKE_EXPANDED -> new CallNode(place, operands, program.site(in));
      case LOAD, EXISTS, STORE_KEEP, INCR, UPDATE -> VariableNodes.scalar(in, place, operands);
      case BY_NAME -> VariableNodes.named((NamedAccess) in.constant(), place, operands);
      default -> ElementNodes.of(in, place, operands);
    };
  }

  private Statement statement(Instruction in) {
    int count = fusedOperands(in);
    if (pending.size() > count) {
      return push(pending.size() - count);
    }
    int next = in.op == Op.JUMP ? in.target() : in.op.fallsThrough() ? following(pc + 1) : pc;
    Expression.Place place = new Expression.Place(pc, stackTop() - count);
    Expression[] operands = take(count);
    return switch (in.op) {
      case NOP, JUMP, POP -> discard(count == 0 ? nothing(place) : operands[0], next);
      case STORE -> new Statement(Use.STORE, operands[0], pc, in.index, next);
      case VARIABLE, UPVAR, NAMESPACE_UPVAR, GLOBAL ->
          discard(LinkNodes.of(in, place, operands), next);
      case WALK_START ->
          discard(ControlNodes.startWalk(place, (int[]) in.constant(), operands), next);
      case DONE -> new Statement(Use.RETURN, operands[0], pc, 0, next);
      case BRANCH -> branch(Use.BRANCH, operands[0], in.sense);
      case COMPARE ->
          branch(Use.BRANCH, OperatorNodes.of((Operator) in.constant(), place, operands), in.sense);
      case SWITCH ->
          new Statement(
              Use.JUMP,
              ControlNodes.arm(place, (JumpTable) in.constant(), operands[0], next),
              pc,
              0,
              next);
      case WALK_NEXT -> nextOfWalk(place, following(in.target()));
      case LOOP -> new Statement(Use.TURN, nothing(place), pc, 0, next);
      default -> discard(ControlNodes.onStack(place, in), next);
    };
  }

  /** One statement for several instructions that often come together, if they start here. */
  private @Nullable Statement idiom(Instruction in) {
    if (in.op == Op.UNARY
        && in.constant() == Operator.NOT
        && instructions[pc + 1].op == Op.BRANCH
        && pending.size() <= 1) {
      Expression operand = take(1)[0];
      skip(1);
      return branch(Use.NEGATED_BRANCH, operand, !instructions[pc].sense);
    }
    if (in.op == Op.PUSH && pending.isEmpty()) {
      return declarations();
    }
    return (in.op == Op.DUP || in.op == Op.PUSH) && pending.size() == 1 ? namespaceLinks() : null;
  }

  private @Nullable Statement declarations() {
    LinkNodes.Link link = LinkNodes.Link.at(instructions, pc, Op.VARIABLE);
    if (link == null) {
      return null;
    }
    Expression.Place place = new Expression.Place(pc, stackTop());
    List<LinkNodes.Link> links = new ArrayList<>();
    while (link != null) {
      links.add(link);
      skip(2);
      link = LinkNodes.Link.at(instructions, pc, Op.VARIABLE);
    }
    return discard(
        LinkNodes.declarations(place, links.toArray(new LinkNodes.Link[0])), following(pc));
  }

  /** The namespace is pending, and is copied for each link but the last. */
  private @Nullable Statement namespaceLinks() {
    boolean copied = instructions[pc].op == Op.DUP;
    LinkNodes.Link link = LinkNodes.Link.at(instructions, copied ? pc + 1 : pc, Op.NAMESPACE_UPVAR);
    if (link == null) {
      return null;
    }
    List<LinkNodes.Link> links = new ArrayList<>(List.of(link));
    while (copied) {
      copied = instructions[link.at() + 1].op == Op.DUP;
      link = LinkNodes.Link.at(instructions, link.at() + (copied ? 2 : 1), Op.NAMESPACE_UPVAR);
      if (link == null) {
        return null;
      }
      links.add(link);
    }
    Expression namespace = take(1)[0];
    skip(link.at() - pc);
    Expression.Place place = new Expression.Place(pc, namespace.position);
    return discard(
        LinkNodes.intoNamespace(place, namespace, links.toArray(new LinkNodes.Link[0])),
        following(pc + 1));
  }

  private Statement nextOfWalk(Expression.Place place, int end) {
    int count = 0;
    while (fuses
        && instructions[pc + 1 + 2 * count].op == Op.WALK_VALUE
        && ((ListWalk.Position) instructions[pc + 1 + 2 * count].constant()).list() == 0) {
      count++;
    }
    int[] variables = new int[count];
    for (int i = 0; i < count; i++) {
      skip(2);
      variables[i] = instructions[pc].index;
    }
    return new Statement(
        Use.BRANCH, ControlNodes.advanceWalk(place, variables), pc, following(pc + 1), end);
  }

  private void skip(int count) {
    program.tiering.reached.set(pc, pc + count + 1);
    pc += count;
  }

  private Statement discard(Expression operand, int next) {
    return new Statement(Use.DISCARD, operand, pc, 0, next);
  }

  private static Expression nothing(Expression.Place place) {
    return new Expression.Constant(place, Value.empty());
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

  /** The jump of the present instruction, which is taken if the condition's truth is the sense. */
  private Statement branch(Use use, Expression condition, boolean sense) {
    int target = following(instructions[pc].target());
    int next = following(pc + 1);
    return new Statement(use, condition, pc, sense ? target : next, sense ? next : target);
  }

  /** Puts the oldest pending operands on the stack. The others are linked anew after that. */
  private Statement push(int count) {
    Expression[] operands = new Expression[count];
    for (int i = 0; i < count; i++) {
      operands[i] = pending.get(i).tree();
    }
    int next = following(operands[count - 1].at + 1);
    return count == 1
        ? new Statement(Use.PUSH, operands[0], operands[0].at, 0, next)
        : discard(
            ControlNodes.push(new Expression.Place(operands[0].at, operands[0].position), operands),
            next);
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
    return new Expression.Slot(new Expression.Place(pc, position), position);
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
