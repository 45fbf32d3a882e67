package org.piniontcl.spi.interp;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Looks at an interpreter's calls from another thread. It neither stops the script nor waits for
 * it, so compiled code stays compiled, and a script that is blocked is seen too.
 */
public interface CallSampler extends AutoCloseable {
  /** Null if no script is under way, or it changed too much while it was looked at. */
  @Nullable Sample sample();

  @Override
  void close();

  /**
   * Where a script was at one moment.
   *
   * @param procedures the procedures, methods and lambdas under way, outermost first
   * @param file that of the innermost script, or empty if it was not written in one
   * @param line in that file, or else in that script
   */
  record Sample(List<String> procedures, String file, int line) {}
}
