package org.piniontcl.engine;

import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.spi.interp.Coroutine;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.interp.Task;
import org.piniontcl.spi.service.Events;

/** {@link Step#await}, for one wait. */
final class StageWait extends Task {
  private static final String CANNOT_YIELD = "TCL COROUTINE CANT_YIELD";

  private final CompletionStage<? extends Value> stage;
  private volatile @Nullable Outcome outcome;

  /** The coroutine that has yielded for this wait. */
  private volatile @Nullable Coroutine sleeper;

  StageWait(CompletionStage<? extends Value> stage) {
    this.stage = stage;
  }

  @Override
  public Step start(InterpInternals interp) throws TclException {
    Events events = interp.service(Events.class);
    if (events == null) {
      throw new TclException("can't wait: there is no event loop", "TCL", "EVENT", "NO_SOURCES");
    }
    Coroutine coroutine = interp.control().currentCoroutine();
    var unused =
        stage.whenComplete(
            (value, failure) -> {
              outcome = failure != null ? errorOf(failure) : value == null ? Value.empty() : value;
              if (sleeper != null) {
                events.post(new Wakening());
              } else {
                events.wake();
              }
            });
    return coroutine == null ? runLoop(events) : sleep(interp, coroutine, events);
  }

  private Outcome runLoop(Events events) throws TclException {
    Outcome ended;
    while ((ended = outcome) == null) {
      events.runNext(() -> outcome != null);
    }
    return ended;
  }

  /** A script that resumes the coroutine too early only makes it yield again. */
  private Step sleep(InterpInternals interp, Coroutine coroutine, Events events) {
    sleeper = coroutine;
    Outcome ended = outcome;
    if (ended != null) {
      sleeper = null;
      return ended;
    }
    return interp
        .control()
        .yieldValue(Value.empty())
        .then(
            (in, resumed) -> {
              if (resumed.isOk()) {
                return sleep(interp, coroutine, events);
              }
              sleeper = null;
              boolean cannotYield =
                  ((Completion) resumed).errorCode().toString().equals(CANNOT_YIELD);
              return cannotYield ? runLoop(events) : resumed;
            });
  }

  /** An error's stack grows as it travels, so each wait has an error of its own. */
  private static Outcome errorOf(Throwable failure) {
    Throwable cause =
        failure instanceof CompletionException && failure.getCause() != null
            ? failure.getCause()
            : failure;
    if (!(cause instanceof TclException error)) {
      return Completion.error(
          Value.of("Java exception: " + cause), "JAVA", cause.getClass().getName());
    }
    Completion copy = Completion.error(error.outcome().value(), error.errorCode());
    if (!error.errorInfo().equals(error.getMessage())) {
      copy.setErrorInfo(error.errorInfo());
      copy.expectCommand();
    }
    return copy;
  }

  /** The event that resumes the coroutine, unless that has gone on or been deleted. */
  private final class Wakening extends Task {
    @Override
    public Step start(InterpInternals interp) {
      Coroutine coroutine = sleeper;
      if (coroutine == null || coroutine.isRunning() || coroutine.entry().isDeleted()) {
        return Value.empty();
      }
      return Step.invoke(coroutine.entry(), List.of(Value.of(coroutine.entry().qualifiedName())));
    }
  }
}
