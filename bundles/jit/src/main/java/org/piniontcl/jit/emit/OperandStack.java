package org.piniontcl.jit.emit;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;

/**
 * The operand stack while code is emitted. At each checkpoint all of it is in the activation's
 * slots, as the interpreter has it. In between, its operands are only descriptions.
 */
public final class OperandStack {
  private final Emitter out;
  private final int base;
  private final List<Operand> operands = new ArrayList<>();
  private final List<Integer> spareLocals = new ArrayList<>();

  public final HeldOperands held;

  /** The bits of what {@link #computeToHold} has computed. */
  private int toHold;

  public OperandStack(Emitter out, int base) {
    this.out = out;
    this.held = new HeldOperands(out);
    this.base = base;
  }

  /** Starts afresh, with this many operands in memory. */
  public void reset(int depth) {
    operands.clear();
    while (operands.size() < depth) {
      pushStored();
    }
  }

  public void push(Operand operand) {
    operands.add(operand);
  }

  /** Pushes an operand that is in its place in memory. */
  public void pushStored() {
    operands.add(stored(operands.size()));
  }

  private Operand stored(int position) {
    return new Operand(
        Representation.OBJECT, () -> out.readSlot(base + position), 0, null, position, null, null);
  }

  public Operand pop() {
    return operands.remove(operands.size() - 1);
  }

  public List<Operand> pop(int count) {
    List<Operand> top = operands.subList(operands.size() - count, operands.size());
    List<Operand> popped = List.copyOf(top);
    top.clear();
    return popped;
  }

  /** The operand that is this far beneath the top. */
  public Operand peek(int distance) {
    return operands.get(operands.size() - 1 - distance);
  }

  public boolean isEmpty() {
    return operands.isEmpty();
  }

  /** Computes what is on the stack, changing nothing that a guard failure would need. */
  public void compute() {
    for (int position = 0; position < operands.size(); position++) {
      Operand operand = operands.get(position);
      if (operand.position() != position && operand.constant() == null) {
        while (spareLocals.size() <= position) {
          spareLocals.add(out.newLocal());
        }
        int local = spareLocals.get(position);
        out.push(operand, Representation.OBJECT);
        out.local(Opcodes.ASTORE, local);
        operands.set(
            position, Operand.of(Representation.OBJECT, () -> out.local(Opcodes.ALOAD, local)));
      }
    }
  }

  public boolean canHold() {
    return held.hasRoomFor(operands.size() + 1);
  }

  /** As {@link #compute}, for a stack that is to stay out of memory. */
  public void computeToHold() {
    toHold = 0;
    for (int position = 0; position < operands.size(); position++) {
      if (operands.get(position).position() != position) {
        toHold |= held.nextBit();
        operands.set(position, held.hold(base + position, operands.get(position)));
      }
    }
  }

  /** Takes the place of {@link #store}, after {@link #computeToHold}. */
  public void hold() {
    held.select(toHold);
  }

  /** Computes one more operand now, and holds it with the rest. */
  public void pushHeld(Operand operand) {
    toHold |= held.nextBit();
    operands.add(held.hold(base + operands.size(), operand));
    hold();
  }

  /** Puts the stack in memory. It has been computed, so this cannot fail. */
  public void store() {
    held.select(0);
    for (int position = 0; position < operands.size(); position++) {
      Operand operand = operands.get(position);
      if (operand.position() != position) {
        out.writeSlot(base + position, () -> out.push(operand, Representation.OBJECT));
        operands.set(position, stored(position).knownToBe(operand.constant()));
      }
    }
  }
}
