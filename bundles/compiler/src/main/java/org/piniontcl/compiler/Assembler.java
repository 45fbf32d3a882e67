package org.piniontcl.compiler;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;

/** Collects instructions, and keeps track of the stack and of what encloses them. */
final class Assembler {
  /** Nesting deeper than this is compiled later, so that the Java stack stays shallow. */
  private static final int MAX_NESTING = 40;

  private final String source;
  private final List<Instruction> instructions = new ArrayList<>();
  private final List<CommandSpan> inlined = new ArrayList<>();
  private final Queue<Runnable> postponed = new ArrayDeque<>(0);
  private final Slots slots = new Slots();

  /** The place in the source that counts as the first line, for the commands to come. */
  int lineOrigin;

  private int depth;
  private int maxDepth;
  private int sites;
  private int nesting;
  private @Nullable CommandSpan command;
  private @Nullable Handler handler;

  Assembler(String source) {
    this.source = source;
  }

  Instruction emit(Op op) {
    return emit(op, 0);
  }

  Instruction emit(Op op, int count) {
    Instruction instruction = new Instruction(op, count, depth, command, handler);
    instructions.add(instruction);
    setDepth(depth + op.stackEffect(count));
    return instruction;
  }

  Instruction push(Value constant) {
    return emit(Op.PUSH).with(constant);
  }

  void apply(Primitive primitive, int arguments) {
    emit(Op.APPLY, arguments).with(primitive);
  }

  Instruction invoke(Op op, int words) {
    return emit(op, words).at(sites++);
  }

  void jump(Label label) {
    emit(Op.JUMP).to(label);
  }

  void place(Label label) {
    label.place(instructions.size());
  }

  /** Places a label that is reached only by jumps, which leave this many values on the stack. */
  void place(Label label, int stackDepth) {
    place(label);
    setDepth(stackDepth);
  }

  int depth() {
    return depth;
  }

  void setDepth(int values) {
    depth = values;
    maxDepth = Math.max(maxDepth, values);
  }

  Slots slots() {
    return slots;
  }

  @Nullable Handler handler() {
    return handler;
  }

  void setHandler(@Nullable Handler innermost) {
    handler = innermost;
  }

  /** Emits code that pushes a result, so that it pushes any other outcome too. */
  void catching(Runnable emitter) {
    Label caught = new Label();
    Handler outer = handler;
    handler = new Handler.Catch(outer, depth, caught);
    emitter.run();
    handler = outer;
    place(caught);
  }

  @Nullable CommandSpan command() {
    return command;
  }

  void setCommand(@Nullable CommandSpan innermost) {
    command = innermost;
  }

  CommandSpan beginCommand(int start, int end) {
    CommandSpan span = new CommandSpan(source, lineOrigin, start, end);
    span.startAt(instructions.size());
    command = span;
    return span;
  }

  /** Notes that the command just emitted was inlined, and how to get round its code. */
  void markInlined(CommandSpan span, InlinedName name, int depthBefore) {
    if (span.firstInstruction() == instructions.size()) {
      emit(Op.NOP);
    }
    Label end = new Label();
    place(end);
    Instruction reevaluate = new Instruction(Op.REEVALUATE, 0, depthBefore, span, handler);
    span.markInlined(name, reevaluate.to(end).when(depth > depthBefore));
    inlined.add(span);
  }

  /** Enters one more level of nesting, unless there are too many. */
  boolean tryNest() {
    if (nesting == MAX_NESTING) {
      return false;
    }
    nesting++;
    return true;
  }

  void unnest() {
    nesting--;
  }

  /** Leaves a jump here to code that is emitted at the end, and that jumps back. */
  void postpone(int stackEffect, Runnable emitter) {
    Label away = new Label();
    Label back = new Label();
    int depthBefore = depth;
    CommandSpan enclosingCommand = command;
    Handler enclosingHandler = handler;
    jump(away);
    place(back, depthBefore + stackEffect);
    postponed.add(
        () -> {
          command = enclosingCommand;
          handler = enclosingHandler;
          place(away, depthBefore);
          emitter.run();
          jump(back);
        });
  }

  Bytecode finish() {
    emit(Op.DONE);
    while (!postponed.isEmpty()) {
      postponed.remove().run();
    }
    return new Bytecode(
        source, instructions.toArray(new Instruction[0]), slots, maxDepth, sites, inlined);
  }
}
