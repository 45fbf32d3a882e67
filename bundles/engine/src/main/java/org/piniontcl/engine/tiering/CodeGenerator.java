package org.piniontcl.engine.tiering;

import org.jspecify.annotations.Nullable;

/**
 * Turns hot bytecode into JVM code. An interpreter uses the one that is {@linkplain
 * org.piniontcl.spi.interp.InterpInternals#provide provided} to it, and drops all that it made when
 * it is withdrawn.
 */
public interface CodeGenerator {
  /** How many calls and turns of loops are profiled. With 0, bytecode is compiled at first use. */
  int threshold();

  /**
   * After how many calls and turns of loops compiling would have paid for itself.
   *
   * @param pc the start of the loop that is running, or 0 at a call
   */
  long payback(Program program, int pc);

  /**
   * Compiles a region of instructions from {@code start}, and notes it at each of its entries.
   *
   * @return where the region ends, which is at {@code limit} or before
   */
  int generate(Profile profile, int start, int limit, @Nullable CompiledCode[] entries);

  /** The procedure as a plain function, or null if it has been seen to do more than compute. */
  @Nullable PureCode generatePure(Profile profile, PureProcedure procedure);
}
