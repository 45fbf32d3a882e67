package org.piniontcl.jit;

/** How compiled code holds a value. */
enum Form {
  /** Whatever the operand stack holds: a value, an outcome or a list walk. */
  OBJECT,
  VALUE,
  /** A list variable's {@link ListDraft}, or its value while it has none. */
  DRAFT,
  LONG,
  DOUBLE,
  BOOLEAN
}
