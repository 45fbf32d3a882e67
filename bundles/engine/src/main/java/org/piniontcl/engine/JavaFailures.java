package org.piniontcl.engine;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.Completion;

/** Turns what Java code throws into Tcl errors. */
final class JavaFailures {
  private JavaFailures() {}

  /** {@code command} is the one that failed, where that is known. */
  static Completion toError(Throwable failure, @Nullable Entry command) {
    if (failure instanceof StackOverflowError) {
      return Completion.of(Trampoline.tooDeep());
    }
    if (failure instanceof OutOfMemoryError) {
      return Completion.error(Value.of("not enough memory"), "TCL", "MEMORY");
    }
    String place = command == null ? "" : " in " + command.describe();
    String message = "Java exception" + place + ": " + failure;
    // A script's user must not meet the trace on stderr, where higher levels go by default.
    System.Logger.Level level =
        Boolean.getBoolean("pinion.javaTraces")
            ? System.Logger.Level.ERROR
            : System.Logger.Level.DEBUG;
    System.getLogger("org.piniontcl").log(level, message, failure);
    return Completion.error(Value.of(message), "JAVA", failure.getClass().getName());
  }
}
