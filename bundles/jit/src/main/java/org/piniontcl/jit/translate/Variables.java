package org.piniontcl.jit.translate;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.piniontcl.compiler.bytecode.Instruction;
import org.piniontcl.compiler.bytecode.Op;
import org.piniontcl.compiler.operation.Update;
import org.piniontcl.engine.bytecode.BytecodeActivation;
import org.piniontcl.engine.tiering.Profile;
import org.piniontcl.engine.tiering.SpilledLocals;
import org.piniontcl.jit.emit.Emitter;
import org.piniontcl.jit.emit.Operand;
import org.piniontcl.jit.emit.Representation;
import org.piniontcl.jit.runtime.Containers;
import org.piniontcl.jit.runtime.Guards;
import org.piniontcl.jit.runtime.ListDraft;

/**
 * Reads and writes variables. A local that has only ever held integers, or only doubles, lives
 * unboxed in a JVM local from when it is set until the next call or way out. So does a list that a
 * loop changes, as a {@link ListDraft}.
 */
final class Variables {
  private static final int MAX_REGISTERS = 24;

  private final Emitter out;
  private final Profile profile;
  private final ControlFlow flow;
  private final Map<Integer, Register> registers = new LinkedHashMap<>();

  /** Where a local's value is, as far as is known while emitting. */
  private enum Place {
    SLOT,
    REGISTER,
    EITHER
  }

  /** A pair of JVM locals: the number, and whether it is newer than the slot. */
  private final class Register {
    final int slot;
    final Representation form;
    final int number = out.newLocal();
    final int isNewer = out.newLocal();
    Place place = Place.SLOT;

    Register(int slot, Representation form) {
      this.slot = slot;
      this.form = form;
    }

    void read() {
      out.local(form.opcode(Opcodes.ILOAD), number);
    }

    void write() {
      out.local(form.opcode(Opcodes.ISTORE), number);
    }

    void markNewer(boolean newer) {
      out.integer(newer ? 1 : 0);
      out.local(Opcodes.ISTORE, isNewer);
    }

    void unbox() {
      out.unboxExactly(form);
    }

    /** Emits the code for where the value is, with a test if that is not known. */
    void choose(Runnable inRegister, Runnable inSlot) {
      if (place != Place.EITHER) {
        (place == Place.REGISTER ? inRegister : inSlot).run();
        return;
      }
      Label otherwise = new Label();
      Label end = new Label();
      out.local(Opcodes.ILOAD, isNewer);
      out.jump(Opcodes.IFEQ, otherwise);
      inRegister.run();
      out.jump(Opcodes.GOTO, end);
      out.place(otherwise);
      inSlot.run();
      out.place(end);
    }

    void box() {
      read();
      if (form == Representation.DRAFT) {
        out.call(ListDraft.class, "value", 0);
      } else {
        out.convert(form, Representation.VALUE);
      }
    }
  }

  Variables(Emitter out, Profile profile, ControlFlow flow, int start, int end) {
    this.out = out;
    this.profile = profile;
    this.flow = flow;
    BitSet written = new BitSet();
    BitSet updated = new BitSet();
    BitSet lists = new BitSet();
    BitSet unsuited = new BitSet();
    for (int pc = start; pc < end; pc++) {
      Instruction in = profile.bytecode().instructions()[pc];
      if (in.op == Op.STORE || in.op == Op.STORE_KEEP || in.op == Op.INCR) {
        written.set(in.index);
      } else if (in.op == Op.UPDATE) {
        updated.set(in.index);
        if (in.constant() == Update.LSET && in.count > 2) {
          // Each such change would end the draft, so its reads would pay for nothing.
          unsuited.set(in.index);
        } else if (isListUpdate(in) && isInTightLoop(pc)) {
          lists.set(in.index);
        }
      } else if (in.op != Op.LOAD && in.op.namesVariable()) {
        unsuited.set(in.index);
      }
    }
    written.andNot(updated);
    written.or(lists);
    written.andNot(unsuited);
    written.stream().limit(MAX_REGISTERS).forEach(slot -> assignRegister(slot, lists.get(slot)));
  }

  private static boolean isListUpdate(Instruction in) {
    return in.constant() == Update.LAPPEND || (in.constant() == Update.LSET && in.count == 2);
  }

  /** Whether the innermost loop around an instruction stays within this code. */
  boolean isInTightLoop(int pc) {
    return flow.isInLoopWithoutCalls(pc, this::isCall);
  }

  private boolean isCall(int pc) {
    Instruction in = profile.bytecode().instructions()[pc];
    boolean calls = in.op == Op.BY_NAME || (in.op == Op.INVOKE && profile.function(in) == null);
    return out.hasFrame() && profile.hasRun(pc) && calls;
  }

  private void assignRegister(int slot, boolean isList) {
    int kinds = profile.slot(slot);
    Register register;
    if (isList && (kinds & Profile.INDIRECT) == 0) {
      register = new Register(slot, Representation.DRAFT);
    } else if (kinds == Profile.INTEGER) {
      register = new Register(slot, Representation.LONG);

    } else if (kinds == Profile.DOUBLE) {
      register = new Register(slot, Representation.DOUBLE);

    } else {
      return;
    }
    out.clear(register.form, register.number);
    register.markNewer(false);
    registers.put(slot, register);
  }

  boolean hasDraft(int slot) {
    Register register = registers.get(slot);
    return register != null && register.form == Representation.DRAFT;
  }

  /** Changes a list through its draft, which is started from {@code old} if there is none. */
  Operand change(int slot, Operand old, Runnable change) {
    Register register = Objects.requireNonNull(registers.get(slot));
    register.choose(
        () -> {},
        () -> {
          expectPlain(slot);
          out.push(old, Representation.VALUE);
          out.call(Containers.class, "draft", 1);
          register.write();
        });
    register.read();
    change.run();
    register.markNewer(true);
    register.place = Place.REGISTER;
    return load(slot);
  }

  /** For a place that several paths lead to. */
  void forgetPlaces() {
    registers.values().forEach(register -> register.place = Place.EITHER);
  }

  /** Brings the slots up to date, for whoever may look at them. */
  void writeBack() {
    registers.values().forEach(this::writeBack);
  }

  private void writeBack(Register register) {
    register.choose(
        () -> {
          out.writeSlot(register.slot, register::box);
          register.markNewer(false);
        },
        () -> {});
    register.place = Place.SLOT;
  }

  /** Copies the registers to the {@link SpilledLocals}, and pushes its state. */
  void spill() {
    out.method.visitLdcInsn(SpilledLocals.EMPTY);
    for (Register register : registers.values()) {
      if (register.form == Representation.DRAFT || register.slot >= SpilledLocals.SLOTS) {
        writeBack(register);
      } else {
        register.choose(() -> spill(register), () -> {});
      }
    }
  }

  private void spill(Register register) {
    out.constant(profile.spilledNumbers(), long[].class);
    out.integer(register.slot);
    register.read();
    if (register.form == Representation.DOUBLE) {
      out.call(Double.class, "doubleToRawLongBits", 1);
    }
    out.op(Opcodes.LASTORE);
    out.method.visitLdcInsn(
        SpilledLocals.bitsOf(register.slot, register.form == Representation.DOUBLE));
    out.op(Opcodes.LOR);
  }

  Operand load(int slot) {
    Register register = registers.get(slot);
    int kinds = profile.slot(slot);
    if (register != null && register.form == Representation.DRAFT) {
      return Operand.of(
              Representation.VALUE, () -> register.choose(register::box, () -> readPlain(slot)))
          .orAs(Representation.DRAFT, () -> register.choose(register::read, () -> readPlain(slot)));
    }
    if (register != null) {
      return Operand.of(
              register.form, () -> register.choose(register::read, () -> readUnboxed(register)))
          .orAs(Representation.VALUE, () -> register.choose(register::box, () -> readPlain(slot)));
    }
    if (mayBeIndirect(slot)) {
      return viaActivation(Representation.VALUE, "load", slot);
    }
    Runnable plain = () -> readPlain(slot);
    if (kinds != Profile.INTEGER && kinds != Profile.DOUBLE) {
      return Operand.of(Representation.VALUE, plain);
    }
    boolean integer = kinds == Profile.INTEGER;
    Runnable unboxed =
        () -> {
          out.readSlot(slot);
          out.unboxExactly(integer ? Representation.LONG : Representation.DOUBLE);
        };
    return Operand.of(integer ? Representation.LONG : Representation.DOUBLE, unboxed)
        .orAs(Representation.VALUE, plain);
  }

  /** As {@link #load}, where an unset variable counts as having a value. */
  Operand loadOr(int slot, Operand fallback) {
    Register register = registers.get(slot);
    Runnable inLocal =
        () -> {
          out.readSlot(slot);
          out.push(fallback, Representation.VALUE);
          out.call(Guards.class, "plainOr", 2);
        };
    // The store that follows finds out if an unset local is more than that.
    Operand general =
        mayBeIndirect(slot)
            ? viaActivation(Representation.VALUE, "loadOr", slot, fallback)
            : Operand.of(Representation.VALUE, inLocal);
    if (register == null) {
      return general;
    } else if (register.form == Representation.DRAFT) {
      return Operand.of(Representation.VALUE, () -> register.choose(register::box, general.code()));
    }
    return Operand.of(
        register.form,
        () -> register.choose(register::read, () -> out.push(general, register.form)));
  }

  Operand exists(int slot) {
    Runnable inLocal =
        () -> {
          out.readSlot(slot);
          out.call(Guards.class, "isSet", 1);
        };
    return out.hasFrame()
        ? viaActivation(Representation.BOOLEAN, "exists", slot)
        : Operand.of(Representation.BOOLEAN, inLocal);
  }

  private boolean mayBeIndirect(int slot) {
    int kinds = profile.slot(slot);
    return out.hasFrame() && (kinds == 0 || (kinds & Profile.INDIRECT) != 0);
  }

  private void readPlain(int slot) {
    out.readSlot(slot);
    out.expectValue();
  }

  private void readUnboxed(Register register) {
    out.readSlot(register.slot);
    register.unbox();
  }

  /** Sets a variable, and gives an operand for reading the new value. */
  Operand store(int slot, Operand value) {
    Register register = registers.get(slot);
    if (register == null) {
      return storeBoxed(slot, value);
    } else if (register.form == Representation.DRAFT) {
      Operand stored = storeBoxed(slot, value);
      register.markNewer(false);
      register.place = Place.SLOT;
      return stored;
    }
    register.choose(() -> {}, () -> expectPlain(slot));
    boolean fits =
        value.form() == register.form
            || (value.form() == Representation.BOOLEAN && register.form == Representation.LONG);
    out.push(value, fits ? register.form : Representation.VALUE);
    if (!fits) {
      register.unbox();
    }
    register.write();
    register.markNewer(true);
    register.place = Place.REGISTER;
    return load(slot);
  }

  private Operand storeBoxed(int slot, Operand value) {
    if (mayBeIndirect(slot)) {
      return perform(viaActivation(Representation.VALUE, "store", slot, value));
    }
    expectPlain(slot);
    out.writeSlot(slot, () -> out.push(value, Representation.VALUE));
    return Operand.of(Representation.VALUE, () -> readPlain(slot));
  }

  private void expectPlain(int slot) {
    if (!out.hasFrame()) {
      return;
    }
    out.readSlot(slot);
    out.local(Opcodes.ALOAD, Emitter.ACTIVATION);
    out.integer(slot);
    out.call(Guards.class, "expectPlain", 3);
  }

  /** Computes a value now, and gives an operand for using it. */
  Operand perform(Operand effect) {
    int result = out.newLocal();
    out.push(effect, Representation.VALUE);
    out.local(Opcodes.ASTORE, result);
    return Operand.of(Representation.VALUE, () -> out.local(Opcodes.ALOAD, result));
  }

  /** One of the activation's methods that take a slot and then values. */
  Operand viaActivation(Representation form, String method, int slot, Operand... arguments) {
    Runnable code =
        () -> {
          out.local(Opcodes.ALOAD, Emitter.ACTIVATION);
          out.integer(slot);
          for (Operand argument : arguments) {
            out.push(argument, Representation.VALUE);
          }
          out.call(BytecodeActivation.class, method, 1 + arguments.length);
        };
    return Operand.of(form, code, arguments);
  }
}
