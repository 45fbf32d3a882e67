package org.piniontcl.engine.bytecode;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.compiler.bytecode.Instruction;
import org.piniontcl.engine.tiering.Profile;
import org.piniontcl.engine.tiering.Program;

/**
 * Instructions, with the statement that starts at each. A statement is made when a run first comes
 * to it, so code that never runs costs nothing, and a run can go on from any instruction.
 */
final class LinkedCode {
  final Instruction[] instructions;

  /** What looks on at each instruction, if anything does. */
  final @Nullable Profile profile;

  private final Program program;
  private final @Nullable Statement[] statements;

  LinkedCode(Program program, Instruction[] instructions, @Nullable Profile profile) {
    this.program = program;
    this.instructions = instructions;
    this.profile = profile;
    this.statements = new Statement[instructions.length];
  }

  /** Runs statements from an instruction on, until one stops. */
  void run(BytecodeActivation run, @Nullable Object[] slots, int start) throws TclException {
    if (profile != null) {
      runObserved(run, slots, start, profile);
      return;
    }
    @Nullable Statement[] linked = statements;
    int pc = start;
    do {
      Statement statement = linked[pc];
      pc = (statement != null ? statement : link(pc)).run(run, slots);
    } while (pc >= 0);
  }

  /** As {@link #run}, an instruction at a time, with the profile looking on. */
  private void runObserved(
      BytecodeActivation run, @Nullable Object[] slots, int start, Profile observer)
      throws TclException {
    int pc = start;
    do {
      Statement statement = statements[pc];
      Instruction in = instructions[pc];
      int top = program.isLocal.length + in.depth;
      observer.before(in, pc, slots, top);
      int next = (statement != null ? statement : link(pc)).run(run, slots);
      if (next != Statement.STOP) {
        observer.after(in, pc, slots, top);
      }
      pc = next;
    } while (pc >= 0);
  }

  private Statement link(int pc) {
    Statement statement = new Linker(program, instructions, profile == null).link(pc);

    statements[pc] = statement;
    return statement;
  }
}
