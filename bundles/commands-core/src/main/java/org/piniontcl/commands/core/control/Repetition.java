package org.piniontcl.commands.core.control;

import java.util.function.Function;
import org.piniontcl.api.Callback;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.spi.interp.InterpInternals;

/** Runs a script until a count or a time is reached, and measures that. */
final class Repetition implements Callback {
  private final InterpInternals internals;
  private final Value script;
  private final boolean direct;
  private final long maxCount;
  private final long maxNanos;
  private final boolean endsAtBreak;
  private final long start = System.nanoTime();
  private long count;
  private long nanos;

  private Repetition(
      InterpInternals internals,
      Value script,
      boolean direct,
      long maxCount,
      long maxNanos,
      boolean endsAtBreak) {
    this.internals = internals;
    this.script = script;
    this.direct = direct;
    this.maxCount = maxCount;
    this.maxNanos = maxNanos;
    this.endsAtBreak = endsAtBreak;
  }

  /** A number of runs, which any code but OK cuts short. */
  static Repetition counted(InterpInternals internals, Value script, long count) {
    return new Repetition(internals, script, false, count, Long.MAX_VALUE, false);
  }

  /** A loop, with {@code break} and {@code continue}, that runs at least once in its time. */
  static Repetition timed(
      InterpInternals internals, Value script, boolean direct, long maxCount, long maxNanos) {
    return new Repetition(internals, script, direct, maxCount, maxNanos, true);
  }

  /** Runs the script, and gives the report unless the script ended the runs with another code. */
  Step run(Function<Repetition, Value> report) throws TclException {
    return next().then((interp, outcome) -> outcome.isOk() ? report.apply(this) : outcome);
  }

  private Step next() throws TclException {
    if (count >= maxCount || (count > 0 && nanos >= maxNanos)) {
      return Value.empty();
    }
    internals.safePoint();
    return internals.control().eval(script, direct).then(this);
  }

  @Override
  public Step resume(Interp interp, Outcome outcome) throws TclException {
    count++;
    nanos = System.nanoTime() - start;
    if (outcome.isOk() || (endsAtBreak && outcome.code() == Outcome.CONTINUE)) {
      return next();
    }
    return endsAtBreak && outcome.code() == Outcome.BREAK ? Value.empty() : outcome;
  }

  long count() {
    return count;
  }

  long micros() {
    return nanos / 1000;
  }
}
