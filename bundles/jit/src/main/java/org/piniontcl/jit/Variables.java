package org.piniontcl.jit;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.piniontcl.compiler.Instruction;
import org.piniontcl.engine.BytecodeActivation;
import org.piniontcl.engine.Profile;

/**
 * Reads and writes variables. A local that has only ever held integers, or only doubles, lives
 * unboxed in a JVM local from when it is set until the next call or way out.
 */
final class Variables {
  private static final int MAX_REGISTERS = 24;

  private final Emitter out;
  private final Profile profile;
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
    final Form form;
    final int number = out.newLocal();
    final int isNewer = out.newLocal();
    Place place = Place.SLOT;

    Register(int slot, Form form) {
      this.slot = slot;
      this.form = form;
    }

    void read() {
      out.local(form == Form.LONG ? Opcodes.LLOAD : Opcodes.DLOAD, number);
    }

    void write() {
      out.local(form == Form.LONG ? Opcodes.LSTORE : Opcodes.DSTORE, number);
    }

    void markNewer(boolean newer) {
      out.integer(newer ? 1 : 0);
      out.local(Opcodes.ISTORE, isNewer);
    }

    void unbox() {
      out.call(Guards.class, form == Form.LONG ? "exactInteger" : "exactReal", 1);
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
      out.convert(form, Form.VALUE);
    }
  }

  Variables(Emitter out, Profile profile, List<Instruction> stretch) {
    this.out = out;
    this.profile = profile;
    BitSet written = new BitSet();
    BitSet unsuited = new BitSet();
    for (Instruction in : stretch) {
      switch (in.op) {
        case STORE, STORE_KEEP, INCR -> written.set(in.index);
        case LOAD -> {}
        default -> {
          if (in.op.namesVariable()) {
            unsuited.set(in.index);
          }
        }
      }
    }
    written.andNot(unsuited);
    written.stream().forEach(this::assignRegister);
  }

  private void assignRegister(int slot) {
    int kinds = profile.slot(slot);
    if ((kinds == Profile.INTEGER || kinds == Profile.DOUBLE) && registers.size() < MAX_REGISTERS) {
      Register register = new Register(slot, kinds == Profile.INTEGER ? Form.LONG : Form.DOUBLE);
      registers.put(slot, register);
      out.op(register.form == Form.LONG ? Opcodes.LCONST_0 : Opcodes.DCONST_0);
      register.write();
      register.markNewer(false);
    }
  }

  /** For a place that several paths lead to. */
  void forgetPlaces() {
    registers.values().forEach(register -> register.place = Place.EITHER);
  }

  /** Brings the slots up to date, for whoever may look at them. */
  void writeBack() {
    for (Register register : registers.values()) {
      register.choose(
          () -> {
            out.writeSlot(register.slot, register::box);
            register.markNewer(false);
          },
          () -> {});
      register.place = Place.SLOT;
    }
  }

  Operand load(int slot) {
    Register register = registers.get(slot);
    int kinds = profile.slot(slot);
    if (register != null) {
      return Operand.of(
              register.form, () -> register.choose(register::read, () -> readUnboxed(register)))
          .orAs(Form.VALUE, () -> register.choose(register::box, () -> readPlain(slot)));
    }
    if (kinds == 0 || (kinds & Profile.INDIRECT) != 0) {
      return viaActivation(Form.VALUE, "load", slot);
    }
    Runnable plain = () -> readPlain(slot);
    if (kinds != Profile.INTEGER && kinds != Profile.DOUBLE) {
      return Operand.of(Form.VALUE, plain);
    }
    boolean integer = kinds == Profile.INTEGER;
    Runnable unboxed =
        () -> {
          out.readSlot(slot);
          out.call(Guards.class, integer ? "exactInteger" : "exactReal", 1);
        };
    return Operand.of(integer ? Form.LONG : Form.DOUBLE, unboxed).orAs(Form.VALUE, plain);
  }

  /** As {@link #load}, where an unset variable counts as having a value. */
  Operand loadOr(int slot, Operand fallback) {
    Register register = registers.get(slot);
    Operand general = viaActivation(Form.VALUE, "loadOr", slot, fallback);
    if (register == null) {
      return general;
    }
    return Operand.of(
        register.form,
        () -> register.choose(register::read, () -> out.push(general, register.form)));
  }

  private void readPlain(int slot) {
    out.readSlot(slot);
    out.call(Guards.class, "plain", 1);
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
    }
    register.choose(() -> {}, () -> expectPlain(slot));
    boolean fits =
        value.form() == register.form
            || (value.form() == Form.BOOLEAN && register.form == Form.LONG);
    out.push(value, fits ? register.form : Form.VALUE);
    if (!fits) {
      register.unbox();
    }
    register.write();
    register.markNewer(true);
    register.place = Place.REGISTER;
    return load(slot);
  }

  private Operand storeBoxed(int slot, Operand value) {
    int kinds = profile.slot(slot);
    if (kinds == 0 || (kinds & Profile.INDIRECT) != 0) {
      return perform(viaActivation(Form.VALUE, "store", slot, value));
    }
    expectPlain(slot);
    out.writeSlot(slot, () -> out.push(value, Form.VALUE));
    return Operand.of(Form.VALUE, () -> readPlain(slot));
  }

  private void expectPlain(int slot) {
    out.readSlot(slot);
    out.local(Opcodes.ALOAD, Emitter.ACTIVATION);
    out.integer(slot);
    out.call(Guards.class, "expectPlain", 3);
  }

  /** Computes a value now, and gives an operand for using it. */
  Operand perform(Operand effect) {
    int result = out.newLocal();
    out.push(effect, Form.VALUE);
    out.local(Opcodes.ASTORE, result);
    return Operand.of(Form.VALUE, () -> out.local(Opcodes.ALOAD, result));
  }

  /** One of the activation's methods that take a slot and then values. */
  Operand viaActivation(Form form, String method, int slot, Operand... arguments) {
    Runnable code =
        () -> {
          out.local(Opcodes.ALOAD, Emitter.ACTIVATION);
          out.integer(slot);
          for (Operand argument : arguments) {
            out.push(argument, Form.VALUE);
          }
          out.call(BytecodeActivation.class, method, 1 + arguments.length);
        };
    return Operand.of(form, code, arguments);
  }
}
