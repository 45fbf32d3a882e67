package org.piniontcl.engine.trampoline;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.api.internal.step.Requests;
import org.piniontcl.engine.access.HeapReserve;
import org.piniontcl.engine.access.SafePoints;
import org.piniontcl.engine.access.StopRequest;
import org.piniontcl.engine.access.WorkStopped;
import org.piniontcl.engine.namespace.NamespaceCommand;
import org.piniontcl.spi.host.FaultLog;

/** Turns what Java code throws into Tcl errors. */
public final class JavaFailures {
  public final FaultLog log;

  private final SafePoints safePoints;
  private final HeapReserve reserve;

  public JavaFailures(SafePoints safePoints, HeapReserve reserve, FaultLog log) {
    this.safePoints = safePoints;
    this.reserve = reserve;
    this.log = log;
  }

  /** {@code command} is the one that failed, where that is known. */
  public Completion toError(Throwable failure, @Nullable NamespaceCommand command) {
    if (failure instanceof StackOverflowError) {
      return Completion.of(tooDeep());
    }
    if (failure instanceof OutOfMemoryError) {
      return outOfMemory();
    }
    if (failure instanceof WorkStopped signal) {
      return Completion.of(safePoints.errorFor(signal));
    }
    String place = command == null ? "" : " in " + command.describe();
    String message = "Java exception" + place + ": " + failure;
    log.log(message, failure, true);
    return Completion.error(Value.of(message), "JAVA", failure.getClass().getName());
  }

  /** A script may recover from one refused allocation, but not go on filling a full heap. */
  private Completion outOfMemory() {
    boolean full = HeapReserve.isHeapFull();
    reserve.release();
    StopRequest stop = StopRequest.outOfMemory(true);
    if (full) {
      safePoints.demand(stop);
    }
    return Completion.of(stop.toException());
  }

  /** The same step, but a fault in one of its callbacks is laid at the command's door. */
  public Step blaming(NamespaceCommand command, Step step) {
    if (!(step instanceof Requests.Then then)) {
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
                return command.isDeleted() ? outlived(command, failure) : toError(failure, command);
              }
            });
  }

  /** A call may outlast its bundle, in a coroutine, and then be unable to load a class. */
  private Completion outlived(NamespaceCommand command, Throwable failure) {
    if (!(failure instanceof LinkageError || failure instanceof NullPointerException)) {
      return toError(failure, command);
    }
    // Felix throws the second of those for a class that the bundle imported.
    String message = command.describe() + " was removed while it was running";
    // A log that kept the exception would keep the bundle's classes with it.
    log.log(message + ": " + failure, null, true);
    return Completion.error(Value.of(message), "JAVA", failure.getClass().getName());
  }

  public static TclException tooDeep() {
    return new TclException(
        "too many nested evaluations (infinite loop?)", "TCL", "LIMIT", "STACK");
  }
}
