/**
 * Turns hot bytecode into hidden JVM classes.
 *
 * <p>Between two effects (a store, a call) bytecode only computes, so that stretch is emitted as
 * JVM expressions on unboxed numbers, and may simply be done again. Whatever goes wrong in it, a
 * new type, an overflow, a trace or a Tcl error, is an exception that one handler catches: it
 * writes the locals back and lets the bytecode interpreter redo the stretch.
 */
@NullMarked
package org.piniontcl.jit;

import org.jspecify.annotations.NullMarked;
