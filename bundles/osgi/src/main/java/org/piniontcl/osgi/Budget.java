package org.piniontcl.osgi;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.spi.interp.EvaluationListener;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.interp.Limiter;

/** Gives each evaluation in one interpreter the time and the commands that are configured. */
final class Budget implements EvaluationListener, Limiter {
  private final InterpInternals interp;
  private final Supplier<Settings> settings;
  private long commandLimit;
  private long commandsBefore;
  private boolean exceeded;
  private volatile @Nullable CompletableFuture<Boolean> alarm;

  Budget(InterpInternals interp, Supplier<Settings> settings) {
    this.interp = interp;
    this.settings = settings;
  }

  @Override
  public void evaluationBegins() {
    Settings now = settings.get();
    // A change of limiter discards compiled code, so it is not set anew each time.
    if ((now.commandLimit() > 0) != (commandLimit > 0)) {
      interp.setLimiter(now.commandLimit() > 0 ? this : null);
    }
    commandLimit = now.commandLimit();
    commandsBefore = interp.introspection().commandCount();
    if (now.timeLimit() > 0) {
      setAlarm(now.timeLimit());
    }
  }

  @Override
  public void evaluationEnds() {
    exceeded = false;
    commandsBefore = interp.introspection().commandCount();
    CompletableFuture<Boolean> pending = alarm;
    if (pending != null) {
      synchronized (this) {
        alarm = null;
      }
      pending.cancel(false);
    }
  }

  @Override
  public void check() throws TclException {
    exceeded = interp.introspection().commandCount() - commandsBefore > commandLimit;
    if (exceeded) {
      throw new TclException("command count limit exceeded", "TCL", "LIMIT", "COMMANDS");
    }
  }

  @Override
  public boolean isExceeded() {
    return exceeded;
  }

  private void setAlarm(long millis) {
    CompletableFuture<Boolean> timer = new CompletableFuture<>();
    alarm = timer;
    var unused =
        timer.completeOnTimeout(true, millis, TimeUnit.MILLISECONDS).thenRun(() -> ring(timer));
  }

  /** Unlike a limiter, a cancel slows nothing down, and reaches children and calls of Java. */
  private synchronized void ring(CompletableFuture<Boolean> timer) {
    if (alarm == timer) {
      interp.cancel("time limit exceeded", true);
    }
  }
}
