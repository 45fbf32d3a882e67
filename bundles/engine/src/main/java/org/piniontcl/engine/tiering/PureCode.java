package org.piniontcl.engine.tiering;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.engine.access.SafePoints;

/**
 * A procedure that only computes, as a JVM method with no frame on the heap. It has no effects, so
 * when anything is amiss it throws, and the whole call is made again in the ordinary way.
 */
public abstract class PureCode {
  private @Nullable SafePoints safePoints;

  /**
   * Gives the procedure's result.
   *
   * @param arguments one for each parameter, after one that is not looked at, as in a call's words
   * @param budget how much deeper calls may nest, this one included
   */
  public abstract Value apply(@Nullable Object[] arguments, int budget) throws TclException;

  /** Gives up if the calls are too deep, or there is work for a safe point. */
  public final void proceed(int budget) {
    if (budget <= 0 || Objects.requireNonNull(safePoints).mustPause()) {
      throw GuardFailure.INSTANCE;
    }
  }

  void watch(SafePoints points) {
    safePoints = points;
  }
}
