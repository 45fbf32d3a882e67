package org.piniontcl.jit.translate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.piniontcl.compiler.bytecode.Handler;
import org.piniontcl.compiler.bytecode.Instruction;
import org.piniontcl.compiler.bytecode.JumpTable;
import org.piniontcl.compiler.bytecode.Op;

/** Where control can go in a piece of bytecode. */
public final class ControlFlow {
  /** For each instruction, the first and last that jump to it. */
  private final int[] firstSource;

  private final int[] lastSource;

  /** Where the interpreter may hand over, whatever the regions are. */
  private final BitSet resumable = new BitSet();

  private final int[] loopDepth;
  private final Instruction[] instructions;

  public ControlFlow(Instruction[] instructions) {
    this.instructions = instructions;
    this.firstSource = new int[instructions.length];
    this.lastSource = new int[instructions.length];
    this.loopDepth = new int[instructions.length];
    Arrays.fill(firstSource, Integer.MAX_VALUE);
    Arrays.fill(lastSource, -1);
    for (int pc = 0; pc < instructions.length; pc++) {
      scan(pc, instructions[pc]);
    }
    for (int head = 0; head < instructions.length; head++) {
      for (int pc = head + 1; instructions[head].op == Op.LOOP && pc <= lastSource[head]; pc++) {
        loopDepth[pc]++;
      }
    }
  }

  private void scan(int pc, Instruction in) {
    if (in.jumps()) {
      addJump(pc, in.target());
    } else if (in.op == Op.SWITCH) {
      ((JumpTable) in.constant()).arms().values().forEach(arm -> addJump(pc, arm.position()));
    } else if (in.op == Op.LOOP) {
      resumable.set(pc);
    } else if (in.op == Op.EVAL || in.op == Op.BY_NAME) {
      resumable.set(pc + 1);
    }
    if (in.handler instanceof Handler.Catch handler) {
      resumable.set(handler.onOutcome().position());
    } else if (in.handler instanceof Handler.Loop loop) {
      resumable.set(loop.onBreak().position());
      if (loop.onContinue() != null) {
        resumable.set(loop.onContinue().position());
      }
    }
  }

  private void addJump(int from, int to) {
    firstSource[to] = Math.min(firstSource[to], from);
    lastSource[to] = Math.max(lastSource[to], from);
  }

  /** Whether the innermost loop around an instruction makes no call. */
  boolean isInLoopWithoutCalls(int pc, IntPredicate isCall) {
    int head = pc;
    while (head >= 0 && (instructions[head].op != Op.LOOP || lastSource[head] < pc)) {
      head--;
    }
    return head >= 0 && IntStream.rangeClosed(head, lastSource[head]).noneMatch(isCall);
  }

  boolean isJumpedTo(int pc) {
    return lastSource[pc] >= 0;
  }

  /** Whether the region from {@code start} to {@code end} is entered here from outside. */
  boolean isEntry(int pc, int start, int end) {
    return pc == start || resumable.get(pc) || firstSource[pc] < start || lastSource[pc] >= end;
  }

  /**
   * The place between the loops that have run and those that are still to come, if there are both;
   * else the limit. The first need not then be compiled again for the sake of the others.
   */
  public int endOfLoopsThatRan(int start, int limit, IntPredicate isUnrun) {
    int end = limit;
    while (end > start && isUnrun.test(end - 1)) {
      end--;
    }
    while (end < limit && cost(end) > 0) {
      end++;
    }
    return hasLoop(start, end) && hasLoop(end, limit) ? end : limit;
  }

  private boolean hasLoop(int from, int to) {
    return IntStream.range(from, to).anyMatch(pc -> instructions[pc].op == Op.LOOP);
  }

  /** Where to end a region of at most this length: outside loops and commands if possible. */
  public int cut(int start, int length, int limit) {
    if (start + length >= limit) {
      return limit;
    }
    int best = start + length;
    for (int pc = best - 1; pc > start + length / 4; pc--) {
      if (cost(pc) < cost(best)) {
        best = pc;
      }
    }
    return best;
  }

  private long cost(int pc) {
    return ((long) loopDepth[pc] << Integer.SIZE) + instructions[pc].depth;
  }
}
