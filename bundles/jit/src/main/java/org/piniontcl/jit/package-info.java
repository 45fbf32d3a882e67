/**
 * Turns hot bytecode into hidden JVM classes. It may use the three packages below it.
 *
 * <p>Between two effects (a store, a call) bytecode only computes, so that part is emitted as JVM
 * expressions on unboxed numbers, and can safely be done again. Whatever goes wrong in it (a new
 * type, an overflow, a trace, a Tcl error) is an exception that one handler catches. The handler
 * writes the locals back, and the bytecode interpreter goes on from the last effect.
 */
@NullMarked
package org.piniontcl.jit;

import org.jspecify.annotations.NullMarked;
