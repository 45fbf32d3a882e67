package org.piniontcl.api.internal.value;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.piniontcl.api.internal.VarHandles;

/**
 * How much of an array is in use. Strings that grow are prefixes of one array, and the first to
 * claim the room after a prefix may write there. It works for suffixes in the same way.
 */
final class AppendClaim {
  private static final VarHandle END = VarHandles.intField(MethodHandles.lookup(), "end");

  @SuppressWarnings("unused") // Through END.
  private int end;

  AppendClaim(int end) {
    this.end = end;
  }

  boolean claim(int from, int to) {
    return END.compareAndSet(this, from, to);
  }
}
