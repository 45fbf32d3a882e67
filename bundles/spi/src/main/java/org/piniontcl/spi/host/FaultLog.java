package org.piniontcl.spi.host;

import java.lang.System.Logger.Level;
import org.jspecify.annotations.Nullable;

/** Where the faults of Java code are recorded, with their traces. Any thread may call it. */
@FunctionalInterface
public interface FaultLog {
  /** {@code reported} tells that a script has been given the fault as a Tcl error. */
  void log(String message, @Nullable Throwable cause, boolean reported);

  /** The JDK's logger {@code org.piniontcl}. */
  static FaultLog system() {
    return new ToSystem();
  }

  /** Keeps the trace of a reported fault off stderr, where higher levels go by default. */
  final class ToSystem implements FaultLog {
    private ToSystem() {}

    @Override
    public void log(String message, @Nullable Throwable cause, boolean reported) {
      boolean quiet = reported && !Boolean.getBoolean("pinion.javaTraces");
      System.getLogger("org.piniontcl").log(quiet ? Level.DEBUG : Level.ERROR, message, cause);
    }
  }
}
