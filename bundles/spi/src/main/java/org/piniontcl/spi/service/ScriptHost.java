package org.piniontcl.spi.service;

import java.lang.System.Logger.Level;
import org.jspecify.annotations.Nullable;
import org.piniontcl.spi.interp.InterpInternals;

/**
 * What a framework does for a script that nobody watches: a {@linkplain InterpInternals#service
 * service} of a top-level interpreter.
 */
public interface ScriptHost {
  /** That of the interpreter or its nearest ancestor. Outside a framework there is none. */
  static @Nullable ScriptHost of(InterpInternals interp) {
    ScriptHost own = interp.service(ScriptHost.class);
    InterpInternals parent = interp.parent();
    return own != null || parent == null ? own : of(parent);
  }

  /** From any thread: logs under the script's name. */
  void log(Level level, String message);

  /** Whether events are handled even while no script waits for them. */
  boolean runsEventLoop();
}
