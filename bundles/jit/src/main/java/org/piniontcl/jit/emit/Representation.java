package org.piniontcl.jit.emit;

import org.objectweb.asm.Opcodes;

/** How compiled code holds a value. */
public enum Representation {
  /** Whatever the operand stack holds: a value, an outcome or a list walk. */
  OBJECT,
  VALUE,
  /** A list variable's {@link ListDraft}, or its value while it has none. */
  DRAFT,
  LONG,
  DOUBLE,
  BOOLEAN;

  /** The counterpart of {@code ILOAD} or {@code ISTORE} for a JVM local of this form. */
  public int opcode(int forInt) {
    return switch (this) {
      case BOOLEAN -> forInt;
      case LONG -> forInt + Opcodes.LLOAD - Opcodes.ILOAD;
      case DOUBLE -> forInt + Opcodes.DLOAD - Opcodes.ILOAD;
      default -> forInt + Opcodes.ALOAD - Opcodes.ILOAD;
    };
  }
}
