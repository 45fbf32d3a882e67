package org.piniontcl.engine;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.Completion;
import org.piniontcl.api.internal.FaultLog;
import org.piniontcl.api.internal.Tasks;

/** Turns what Java code throws into Tcl errors. */
final class JavaFailures {
  final FaultLog log;

  private final Interpreter interp;

  JavaFailures(Interpreter interp, FaultLog log) {
    this.interp = interp;
    this.log = log;
  }

  /** {@code command} is the one that failed, where that is known. */
  Completion toError(Throwable failure, @Nullable Entry command) {
    if (failure instanceof StackOverflowError) {
      return Completion.of(Trampoline.tooDeep());
    }
    if (failure instanceof OutOfMemoryError) {
      return outOfMemory();
    }
    String place = command == null ? "" : " in " + command.describe();
    String message = "Java exception" + place + ": " + failure;
    log.log(message, failure, true);
    return Completion.error(Value.of(message), "JAVA", failure.getClass().getName());
  }

  /** A script may recover from one refused allocation, but not go on filling a full heap. */
  private Completion outOfMemory() {
    boolean full = HeapReserve.isHeapFull();
    interp.gate.reserve.release();
    SafePoints.Stop stop = SafePoints.Stop.outOfMemory();
    if (full) {
      interp.safePoints.demand(stop);
    }
    return Completion.of(stop.toException());
  }

  /** The same step, but a fault in one of its callbacks is laid at the command's door. */
  Step blaming(Entry command, Step step) {
    if (!(step instanceof Tasks.Then then)) {
      return step;
    }
    return blaming(command, then.first())
        .then(
            (in, outcome) -> {
              try {
                Step next = then.callback().resume(in, outcome);
                return blaming(command, Objects.requireNonNull(next, "a callback returned null"));
              } catch (TclException error) {
                throw error;
              } catch (Throwable failure) {
                return toError(failure, command);
              }
            });
  }
}
