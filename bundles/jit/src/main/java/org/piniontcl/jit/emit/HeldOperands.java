package org.piniontcl.jit.emit;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Operands that stay in JVM locals, unboxed, across a checkpoint. Only a way out puts them on the
 * operand stack in memory.
 */
public final class HeldOperands {
  private final Emitter out;
  private final List<Held> all = new ArrayList<>();

  /** The JVM local with a bit for each that belongs to the present checkpoint. */
  private final int current;

  private boolean anyCurrent;

  /** An operand, and its index in the slots. A constant needs no local. */
  private record Held(int slot, Operand operand, int local) {}

  HeldOperands(Emitter out) {
    this.out = out;
    this.current = out.newLocal();
  }

  public boolean isEmpty() {
    return all.isEmpty();
  }

  boolean hasRoomFor(int operands) {
    return all.size() + operands <= Integer.SIZE;
  }

  /** The bit of the operand that is held next. */
  int nextBit() {
    return 1 << all.size();
  }

  /** Computes an operand now, and gives one for using it. */
  Operand hold(int slot, Operand operand) {
    if (operand.constant() != null) {
      all.add(new Held(slot, operand, -1));
      return operand;
    }
    int local = out.newLocal();
    Representation form = operand.form();
    out.push(operand, form);
    out.local(form.opcode(Opcodes.ISTORE), local);
    Operand held = Operand.of(form, () -> out.local(form.opcode(Opcodes.ILOAD), local));
    all.add(new Held(slot, held, local));
    return held;
  }

  /** Makes those with these bits, and no others, part of the operand stack. */
  void select(int bits) {
    if (anyCurrent || bits != 0) {
      out.integer(bits);
      out.local(Opcodes.ISTORE, current);
    }
    anyCurrent = bits != 0;
  }

  /** The code that must run before any of the rest. */
  public void initialize() {
    if (!all.isEmpty()) {
      out.integer(0);
      out.local(Opcodes.ISTORE, current);
    }
    for (Held held : all) {
      if (held.local >= 0) {
        out.clear(held.operand.form(), held.local);
      }
    }
  }

  public void writeBack() {
    for (int i = 0; i < all.size(); i++) {
      Held held = all.get(i);
      Label past = new Label();
      out.local(Opcodes.ILOAD, current);
      out.integer(1 << i);
      out.op(Opcodes.IAND);
      out.jump(Opcodes.IFEQ, past);
      out.writeSlot(held.slot, () -> out.push(held.operand, Representation.OBJECT));
      out.place(past);
    }
  }
}
