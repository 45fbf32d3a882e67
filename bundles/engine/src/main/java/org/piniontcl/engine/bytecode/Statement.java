package org.piniontcl.engine.bytecode;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;

/**
 * A run of instructions that leaves no operand pending, fused into one node. Each kind is a small
 * method of its own, so HotSpot compiles them one by one, and a program that takes a new path in
 * one of them leaves the others compiled.
 */
abstract class Statement {
  /** In place of an instruction: the activation has a step for the trampoline, or a signal. */
  static final int STOP = -1;

  /** Does the work, and gives the instruction to go on at, or {@link #STOP}. */
  abstract int run(BytecodeActivation run, @Nullable Object[] slots) throws TclException;
}
