package org.piniontcl.compiler.bytecode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.step.WordArray;
import org.piniontcl.api.internal.value.Strings;
import org.piniontcl.compiler.operation.ListWalk;
import org.piniontcl.parser.SyntaxException;

/** Lists bytecode for people to read. The form may change in any release. */
public final class Disassembler {
  private static final int QUOTED_LIMIT = 50;

  private Disassembler() {}

  public static String list(Bytecode bytecode) {
    StringBuilder listing = new StringBuilder();
    listing.append("slots ").append(bytecode.slots().size());
    listing.append(", stack ").append(bytecode.stackSize()).append('\n');
    Instruction[] instructions = bytecode.instructions();
    CommandSpan shown = null;
    for (int pc = 0; pc < instructions.length; pc++) {
      CommandSpan command = instructions[pc].command;
      if (command != null && command != shown) {
        listing.append("# line ").append(command.line()).append(": ");
        listing.append(quote(command.text())).append('\n');
      }
      shown = command;
      listing.append(String.format(Locale.ROOT, "%4d  ", pc));
      listing.append(describe(instructions[pc], bytecode.slots())).append('\n');
    }
    return listing.toString();
  }

  private static String describe(Instruction instruction, SlotNames slots) {
    Op op = instruction.op;
    StringBuilder text = new StringBuilder(op.name().toLowerCase(Locale.ROOT));
    if (op.namesVariable()) {
      text.append(" $").append(slots.name(instruction.index));
    }
    if (instruction.hasConstant()) {
      text.append(' ').append(describe(instruction.constant()));
    }
    if (instruction.count > 0) {
      text.append(" x").append(instruction.count);
    }
    if (op == Op.BRANCH || op == Op.COMPARE) {
      text.append(" if ").append(instruction.sense);
    }
    if (instruction.jumps()) {
      text.append(" -> ").append(instruction.target());
    }
    return text.toString();
  }

  private static String describe(Object constant) {
    if (constant instanceof Enum<?> named) {
      return named.name().toLowerCase(Locale.ROOT);
    } else if (constant instanceof JumpTable table) {
      List<String> arms = new ArrayList<>();
      table.arms().forEach((text, label) -> arms.add(quote(text) + " -> " + label.position()));
      return String.join(", ", arms);
    } else if (constant instanceof ListWalk.Position position) {
      return position.list() + "." + position.offset();
    } else if (constant instanceof SyntaxException error) {
      return quote(String.valueOf(error.getMessage()));
    } else if (constant instanceof WordArray call) {
      return quote(Value.list(call.original()).toString());
    } else if (constant instanceof int[] strides) {
      return Arrays.toString(strides);
    } else if (constant instanceof boolean[] expanded) {
      return Arrays.toString(expanded);
    }
    return quote(constant.toString());
  }

  private static String quote(String text) {
    return '"' + Strings.abbreviate(text, QUOTED_LIMIT).replace("\n", "\\n") + '"';
  }
}
