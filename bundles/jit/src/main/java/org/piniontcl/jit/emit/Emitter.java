package org.piniontcl.jit.emit;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.DoubleValue;
import org.piniontcl.api.internal.value.IntValue;
import org.piniontcl.engine.tiering.CompiledCode;
import org.piniontcl.engine.tiering.PureCode;
import org.piniontcl.jit.runtime.Guards;

/** Writes one class of {@link CompiledCode} or {@link PureCode}, and loads it. */
public final class Emitter {
  public static final int ACTIVATION = 1;
  static final int SLOTS = 2;

  /** The local that holds where the interpreter would have to go on: at first, the entry. */
  public static final int CHECKPOINT = 3;

  /**
   * HotSpot's first compiler runs out of room for not much more, and the method would then be
   * interpreted until the second has got round to it.
   */
  private static final int MAX_BYTES = 2000;

  private static final String NAME = "org/piniontcl/jit/emit/Compiled";

  public final MethodVisitor method;

  private final String base;

  /** The JVM locals that stand in for the slots, in code that has no frame. */
  private int @Nullable [] slotLocals;

  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
  private final List<Object> constants = new ArrayList<>();
  private final List<Class<?>> constantTypes = new ArrayList<>();
  private final Map<Object, Integer> constantNumbers = new IdentityHashMap<>();
  private int locals = CHECKPOINT + 1;

  /** Starts a subclass that implements one method. */
  public Emitter(MethodRefs.Target implemented) {
    base = implemented.owner();
    // A class this old needs no stack maps, for which ASM has large and slow methods.
    writer.visit(Opcodes.V1_5, Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, NAME, null, base, null);
    method =
        writer.visitMethod(
            Opcodes.ACC_PUBLIC, implemented.name(), implemented.descriptor(), null, null);
    method.visitCode();
  }

  /** A new local, wide enough for anything. */
  public int newLocal() {
    locals += 2;
    return locals - 2;
  }

  /** Gives a local a first value, as the verifier asks. */
  public void clear(Representation form, int index) {
    op(
        switch (form) {
          case BOOLEAN -> Opcodes.ICONST_0;
          case LONG -> Opcodes.LCONST_0;
          case DOUBLE -> Opcodes.DCONST_0;
          default -> Opcodes.ACONST_NULL;
        });
    local(form.opcode(Opcodes.ISTORE), index);
  }

  public void op(int opcode) {
    method.visitInsn(opcode);
  }

  public void local(int opcode, int index) {
    method.visitVarInsn(opcode, index);
  }

  public void jump(int opcode, Label target) {
    method.visitJumpInsn(opcode, target);
  }

  public void place(Label label) {
    method.visitLabel(label);
  }

  public void cast(Class<?> type) {
    method.visitTypeInsn(Opcodes.CHECKCAST, Type.getInternalName(type));
  }

  public void integer(int value) {
    if (value >= -1 && value <= 5) {
      op(Opcodes.ICONST_0 + value);
    } else if (value == (short) value) {
      method.visitIntInsn(value == (byte) value ? Opcodes.BIPUSH : Opcodes.SIPUSH, value);
    } else {
      method.visitLdcInsn(value);
    }
  }

  /** Pushes an object from a static final field, which HotSpot takes as a constant. */
  public void constant(Object value, Class<?> type) {
    Integer number = constantNumbers.get(value);
    if (number == null || constantTypes.get(number) != type) {
      number = constants.size();
      constants.add(value);
      constantTypes.add(type);
      constantNumbers.put(value, number);
    }
    method.visitFieldInsn(Opcodes.GETSTATIC, NAME, "c" + number, Type.getDescriptor(type));
  }

  /** Calls the public method that has this name and number of parameters. */
  public void call(Class<?> owner, String name, int parameters) {
    call(MethodRefs.find(owner, name, parameters));
  }

  public void call(MethodRefs.Target target) {
    method.visitMethodInsn(
        target.opcode(),
        target.owner(),
        target.name(),
        target.descriptor(),
        target.opcode() == Opcodes.INVOKEINTERFACE);
  }

  /** Calls the handle that is on the JVM's stack, beneath its arguments. */
  public void callExactly(MethodHandle handle) {
    call(
        new MethodRefs.Target(
            Opcodes.INVOKEVIRTUAL,
            Type.getInternalName(MethodHandle.class),
            "invokeExact",
            handle.type().toMethodDescriptorString()));
  }

  public void keepSlotsInLocals(int count) {
    slotLocals = new int[count];
    for (int index = 0; index < count; index++) {
      slotLocals[index] = newLocal();
      writeSlot(index, () -> op(Opcodes.ACONST_NULL));
    }
  }

  public boolean hasFrame() {
    return slotLocals == null;
  }

  public void readSlot(int index) {
    if (slotLocals != null) {
      local(Opcodes.ALOAD, slotLocals[index]);
      return;
    }
    local(Opcodes.ALOAD, SLOTS);
    integer(index);
    op(Opcodes.AALOAD);
  }

  public void writeSlot(int index, Runnable value) {
    if (slotLocals != null) {
      value.run();
      local(Opcodes.ASTORE, slotLocals[index]);
      return;
    }
    local(Opcodes.ALOAD, SLOTS);
    integer(index);
    value.run();
    op(Opcodes.AASTORE);
  }

  public void array(List<Operand> elements) {
    integer(elements.size());
    method.visitTypeInsn(Opcodes.ANEWARRAY, Type.getInternalName(Value.class));
    for (int i = 0; i < elements.size(); i++) {
      op(Opcodes.DUP);
      integer(i);
      push(elements.get(i), Representation.VALUE);
      op(Opcodes.AASTORE);
    }
  }

  /** Computes an operand in a form. A value that is not the number wanted is a guard failure. */
  public void push(Operand operand, Representation form) {
    Operand shortcut = operand.shortcut();
    Representation boxed = form == Representation.OBJECT ? Representation.VALUE : form;
    Operand chosen = shortcut != null && shortcut.form() == boxed ? shortcut : operand;
    chosen.code().run();
    convert(chosen.form(), form);
  }

  /**
   * Unboxes a number that has no spelling of its own, and throws for anything else. This and {@link
   * #expectValue} are so common that a helper's counters would slow code that HotSpot is profiling.
   */
  public void unboxExactly(Representation form) {
    Class<?> box = form == Representation.LONG ? IntValue.class : DoubleValue.class;
    cast(box);
    method.visitFieldInsn(
        Opcodes.GETFIELD,
        Type.getInternalName(box),
        "value",
        form == Representation.LONG ? "J" : "D");
  }

  /** Throws unless what a slot held is a value. */
  public void expectValue() {
    cast(Value.class);
    op(Opcodes.DUP);
    call(Object.class, "getClass", 0);
    op(Opcodes.POP);
  }

  public void convert(Representation from, Representation to) {
    if (from == to || (from == Representation.VALUE && to == Representation.OBJECT)) {
      return;
    }
    switch (from) {
      case OBJECT -> cast(Value.class);
      case DRAFT -> throw new IllegalArgumentException("a draft is only ever a shortcut");
      case VALUE -> unbox(to);
      case BOOLEAN -> op(Opcodes.I2L);
      case LONG -> fromLong(to);
      case DOUBLE -> call(Guards.class, "boxDouble", 1);
    }
    if (from == Representation.BOOLEAN) {
      convert(Representation.LONG, to);
    } else if (from == Representation.OBJECT || from == Representation.DOUBLE) {
      convert(Representation.VALUE, to);
    }
  }

  private void unbox(Representation to) {
    switch (to) {
      case LONG -> call(Guards.class, "integer", 1);
      case DOUBLE -> call(Guards.class, "real", 1);
      default -> call(Value.class, "asBoolean", 0);
    }
  }

  private void fromLong(Representation to) {
    switch (to) {
      case DOUBLE -> op(Opcodes.L2D);
      case BOOLEAN -> call(Guards.class, "isTrue", 1);
      default -> call(Guards.class, "boxLong", 1);
    }
  }

  /** The finished class's one instance, or null if its method is too large to be of use. */
  public <T> @Nullable T load(Class<T> type) {
    Label end = new Label();
    place(end);
    if (end.getOffset() >= MAX_BYTES) {
      return null;
    }
    method.visitMaxs(0, 0);
    method.visitEnd();
    writeConstructor();
    writeConstants();
    writer.visitEnd();
    try {
      Class<?> loaded =
          MethodHandles.lookup()
              .defineHiddenClassWithClassData(writer.toByteArray(), constants.toArray(), true)
              .lookupClass();
      return type.cast(loaded.getDeclaredConstructor().newInstance());
    } catch (ReflectiveOperationException failure) {
      throw new LinkageError("cannot load compiled code", failure);
    }
  }

  private void writeConstructor() {
    MethodVisitor init = writer.visitMethod(0, "<init>", "()V", null, null);
    init.visitCode();
    init.visitVarInsn(Opcodes.ALOAD, 0);
    init.visitMethodInsn(Opcodes.INVOKESPECIAL, base, "<init>", "()V", false);
    init.visitInsn(Opcodes.RETURN);
    init.visitMaxs(0, 0);
    init.visitEnd();
  }

  private void writeConstants() {
    MethodVisitor init = writer.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
    init.visitCode();
    for (MethodRefs.Target step :
        List.of(
            MethodRefs.find(MethodHandles.class, "lookup", 0),
            MethodRefs.find(Guards.class, "constants", 1))) {
      init.visitMethodInsn(step.opcode(), step.owner(), step.name(), step.descriptor(), false);
    }
    for (int i = 0; i < constants.size(); i++) {
      Type type = Type.getType(constantTypes.get(i));
      int access = Opcodes.ACC_STATIC | Opcodes.ACC_FINAL;
      writer.visitField(access, "c" + i, type.getDescriptor(), null, null).visitEnd();
      init.visitInsn(Opcodes.DUP);
      init.visitLdcInsn(i);
      init.visitInsn(Opcodes.AALOAD);
      init.visitTypeInsn(Opcodes.CHECKCAST, type.getInternalName());
      init.visitFieldInsn(Opcodes.PUTSTATIC, NAME, "c" + i, type.getDescriptor());
    }
    init.visitInsn(Opcodes.RETURN);
    init.visitMaxs(0, 0);
    init.visitEnd();
  }
}
