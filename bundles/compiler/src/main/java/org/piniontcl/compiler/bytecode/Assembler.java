package org.piniontcl.compiler.bytecode;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;
import org.piniontcl.compiler.operation.Primitive;

/** Collects instructions, and keeps track of the stack and of what encloses them. */
public final class Assembler {
  /** Nesting deeper than this is compiled later, so that the Java stack stays shallow. */
  private static final int MAX_NESTING = 40;

  private final String source;
  private final List<Instruction> instructions = new ArrayList<>();
  private final List<CommandSpan> inlined = new ArrayList<>();
  private final Queue<Runnable> postponed = new ArrayDeque<>(0);
  private final SlotNames slots = new SlotNames();

  /** The place in the source that counts as the first line, for the commands to come. */
  public int lineOrigin;

  private int depth;
  private int maxDepth;
  private int sites;
  private int nesting;
  private @Nullable CommandSpan command;
  private @Nullable Handler handler;

  public Assembler(String source) {
    this.source = source;
  }

  public Instruction emit(Op op) {
    return emit(op, 0);
  }

  public Instruction emit(Op op, int count) {
    Instruction instruction = new Instruction(op, count, depth, command, handler);
    instructions.add(instruction);
    setDepth(depth + op.stackEffect(count));
    return instruction;
  }

  public Instruction push(Value constant) {
    return emit(Op.PUSH).with(constant);
  }

  public void apply(Primitive primitive, int arguments) {
    emit(Op.APPLY, arguments).with(primitive);
  }

  public Instruction invoke(Op op, int words) {
    return emit(op, words).at(sites++);
  }

  public void jump(Label label) {
    emit(Op.JUMP).to(label);
  }

  public void place(Label label) {
    label.place(instructions.size());
  }

  /** Places a label that is reached only by jumps, which leave this many values on the stack. */
  public void place(Label label, int stackDepth) {
    place(label);
    setDepth(stackDepth);
  }

  public int depth() {
    return depth;
  }

  public void setDepth(int values) {
    depth = values;
    maxDepth = Math.max(maxDepth, values);
  }

  public SlotNames slots() {
    return slots;
  }

  public @Nullable Handler handler() {
    return handler;
  }

  public void setHandler(@Nullable Handler innermost) {
    handler = innermost;
  }

  /** Emits code that pushes a result, so that it pushes any other outcome too. */
  public void catching(Runnable emitter) {
    Label caught = new Label();
    Handler outer = handler;
    handler = new Handler.Catch(outer, depth, caught);
    emitter.run();
    handler = outer;
    place(caught);
  }

  public @Nullable CommandSpan command() {
    return command;
  }

  public void setCommand(@Nullable CommandSpan innermost) {
    command = innermost;
  }

  public CommandSpan beginCommand(int start, int end) {
    CommandSpan span = new CommandSpan(source, lineOrigin, start, end);
    span.startAt(instructions.size());
    command = span;
    return span;
  }

  /** Notes that the command just emitted was inlined, and how to get round its code. */
  public void markInlined(CommandSpan span, InlinedName name, int depthBefore) {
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
  public boolean tryNest() {
    if (nesting == MAX_NESTING) {
      return false;
    }
    nesting++;
    return true;
  }

  public void unnest() {
    nesting--;
  }

  /** Leaves a jump here to code that is emitted at the end, and that jumps back. */
  public void postpone(int stackEffect, Runnable emitter) {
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

  public Bytecode finish() {
    emit(Op.DONE);
    while (!postponed.isEmpty()) {
      postponed.remove().run();
    }
    return new Bytecode(
        source, instructions.toArray(new Instruction[0]), slots, maxDepth, sites, inlined);
  }
}
