package org.piniontcl.engine.tiering;

import java.lang.invoke.MethodHandle;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.DoubleValue;
import org.piniontcl.api.internal.value.IntValue;
import org.piniontcl.api.internal.value.Numbers;
import org.piniontcl.compiler.bytecode.Bytecode;
import org.piniontcl.compiler.bytecode.Instruction;
import org.piniontcl.compiler.bytecode.Op;
import org.piniontcl.compiler.operation.Operands;
import org.piniontcl.engine.access.SafePoints;
import org.piniontcl.engine.call.CallSite;
import org.piniontcl.engine.namespace.NamespaceCommand;
import org.piniontcl.engine.variable.Var;
import org.piniontcl.spi.binding.AnnotatedCommand;
import org.piniontcl.spi.math.MathFunction;
import org.piniontcl.spi.math.Operator;

/** What the bytecode interpreter has seen a program do, for a {@link CodeGenerator} to go by. */
public final class Profile {
  // The kinds of value, as bits that add up.
  public static final int INTEGER = 1;
  public static final int DOUBLE = 1 << 1;
  public static final int OTHER = 1 << 2;

  /** For a slot: it was more than a plain local. */
  public static final int INDIRECT = 1 << 3;

  private final Program program;
  private final byte[] slots;
  private final byte[] lefts;
  private final byte[] rights;
  private final byte[] results;
  private final boolean[] hasRun;
  private final BitSet abandoned = new BitSet(0);

  /** Counts what it has learnt. */
  int version;

  boolean sparing;

  /** The commands whose methods compiled code calls directly. */
  final Set<NamespaceCommand> linked = new HashSet<>(0);

  Profile(Program program) {
    int instructions = program.bytecode.instructions().length;
    this.program = program;
    this.slots = new byte[program.isLocal.length];
    this.hasRun = new boolean[instructions];
    this.lefts = new byte[instructions];
    this.rights = new byte[instructions];
    this.results = new byte[instructions];
    for (int slot = 0; slot < slots.length; slot++) {
      slots[slot] = (byte) (program.isLocal[slot] ? 0 : INDIRECT);
    }
  }

  public SafePoints safePoints() {
    return program.owner.safePoints;
  }

  /** The array of the interpreter's {@link SpilledLocals}. */
  public long[] spilledNumbers() {
    return program.owner.spilled.numbers;
  }

  public Bytecode bytecode() {
    return program.bytecode;
  }

  /** The kinds that the slot has held. A string counts as OTHER, whatever it spells. */
  public int slot(int slot) {
    return slots[slot];
  }

  /** The kinds of number that an operator's left operand has spelt. */
  public int left(int pc) {
    return lefts[pc];
  }

  /** The kinds of number that an instruction's last operand has spelt. */
  public int right(int pc) {
    return rights[pc];
  }

  public int result(int pc) {
    return results[pc];
  }

  public boolean hasRun(int pc) {
    return hasRun[pc];
  }

  /** Whether to leave an instruction out, and count it a guard failure if it is ever reached. */
  public boolean isSpared(int pc) {
    return sparing && !hasRun[pc];
  }

  public boolean isLocal(int slot) {
    return program.isLocal[slot];
  }

  /** Whether compiled code kept failing its guards here, and should leave it to the interpreter. */
  public boolean isAbandoned(int pc) {
    return abandoned.get(pc);
  }

  /** The built-in math function that a call last went to, if it did. */
  public @Nullable MathFunction function(Instruction call) {
    return program.site(call).function();
  }

  public CallSite site(Instruction call) {
    return program.site(call);
  }

  /** A direct call of the annotated method that a call last went to, if it did. */
  public @Nullable MethodCall link(Instruction call, Value name) {
    NamespaceCommand entry = program.site(call).last();
    MethodHandle handle =
        program.inlines
                && entry != null
                && entry.importedFrom() == null
                && !entry.isWatched()
                && entry.command() instanceof AnnotatedCommand annotated
            ? annotated.handle()
            : null;
    if (entry == null || handle == null) {
      return null;
    }
    keepTrackOf(entry);
    return new MethodCall(program.site(call), name, entry, handle);
  }

  /** A direct call of the plain method that a call last went to, if it did. */
  public @Nullable PlainSite linkPlain(Instruction call, Value name, @Nullable Value second) {
    PlainSite plain =
        program.inlines ? PlainSite.of(program.site(call), name, second, call.count) : null;
    if (plain != null) {
      keepTrackOf(plain.named());
      keepTrackOf(plain.target);
    }
    return plain;
  }

  private void keepTrackOf(NamespaceCommand command) {
    command.isLinked = true;
    linked.add(command);
  }

  void abandon(int pc) {
    version += abandoned.get(pc) ? 0 : 1;
    abandoned.set(pc);
  }

  /** Looks at an instruction that is about to run. */
  public void before(Instruction in, int pc, @Nullable Object[] stack, int top) {
    version += hasRun[pc] ? 0 : 1;
    hasRun[pc] = true;
    switch (in.op) {
      case LOAD, UPDATE -> add(slots, in.index, exactKind(stack[in.index]));
      case STORE, STORE_KEEP ->
          add(slots, in.index, exactKind(stack[in.index]) | exactKind(stack[top - 1]));
      case BINARY, COMPARE -> {
        if (!isStringOperator((Operator) in.constant())) {
          add(lefts, pc, speltKind(Operands.at(stack, top - 2)));
          add(rights, pc, speltKind(Operands.at(stack, top - 1)));
        }
      }
      case UNARY -> add(rights, pc, speltKind(Operands.at(stack, top - 1)));
      default -> {}
    }
    if (in.op == Op.APPLY || in.op == Op.INVOKE || in.op == Op.INCR) {
      add(rights, pc, exactKind(stack[top - 1]));
    } else if (in.op == Op.UPDATE && in.count > 1) {
      add(rights, pc, exactKind(stack[top - 2]));
    }
  }

  /** Looks at an instruction that has run, and left the stack this high. */
  public void after(Instruction in, int pc, @Nullable Object[] stack, int top) {
    switch (in.op) {
      case BINARY -> add(results, pc, exactKind(stack[top - 2]));
      case UNARY -> add(results, pc, exactKind(stack[top - 1]));
      case INCR -> {
        add(results, pc, exactKind(stack[top - 1]));
        add(slots, in.index, exactKind(stack[in.index]));
      }
      case LOAD, STORE, STORE_KEEP, UPDATE -> add(slots, in.index, exactKind(stack[in.index]));
      default -> {}
    }
  }

  private void add(byte[] table, int index, int kinds) {
    if ((table[index] & kinds) != kinds) {
      table[index] = (byte) (table[index] | kinds);
      version++;
    }
  }

  private static boolean isStringOperator(Operator operator) {
    return operator.isComparison() && operator.compareTo(Operator.STRING_EQUAL) >= 0;
  }

  private static int speltKind(Value value) {
    Value number = Numbers.parse(value);
    return number == null ? OTHER : exactKind(number);
  }

  private static int exactKind(@Nullable Object held) {
    if (held instanceof IntValue) {
      return INTEGER;
    } else if (held instanceof DoubleValue) {
      return DOUBLE;
    } else if (held instanceof Var) {
      return INDIRECT;
    }
    return held == null ? 0 : OTHER;
  }
}
