package org.piniontcl.jit;

/** How compiled code holds a value. */
enum Form {
  /** Whatever the operand stack holds: a value, an outcome or a list walk. */
  OBJECT,
  VALUE,
  LONG,
  DOUBLE,
  BOOLEAN
}
