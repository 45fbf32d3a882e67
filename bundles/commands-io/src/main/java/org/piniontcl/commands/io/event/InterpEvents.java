package org.piniontcl.commands.io.event;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.step.Completion;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.service.Channels;
import org.piniontcl.spi.service.Events;

/** One interpreter's use of the event loop: its callbacks and its background errors. */
public final class InterpEvents implements Events {
  private record Failure(Value message, Value options) {}

  private final InterpInternals interp;
  private final EventLoop loop;
  private final Queue<Step> posted = new ConcurrentLinkedQueue<>();
  private final EventSource postedSource = new PostedSource();
  private final Queue<Failure> failures = new ArrayDeque<>();
  private final AfterCommand after = new AfterCommand(this);
  private Value errorHandler = Value.of("::tcl::Bgerror");
  private volatile boolean closed;

  public InterpEvents(InterpInternals interp, EventLoop loop) {
    this.interp = interp;
    this.loop = loop;
    loop.add(postedSource);
  }

  /** The objects that have the commands of the event loop. */
  public List<Object> commands() {
    return List.of(after, new BackgroundErrorCommand(this));
  }

  public InterpInternals interp() {
    return interp;
  }

  public EventLoop loop() {
    return loop;
  }

  /**
   * Runs a callback at global level. A failure becomes a background error.
   *
   * @param context a line for an error's stack
   * @return whether it succeeded
   * @throws TclException for what must end the wait, such as {@code exit}
   */
  public boolean call(Step callback, @Nullable String context) throws TclException {
    Outcome outcome = runGlobally(callback);
    if (outcome.isOk()) {
      return true;
    }
    if (context != null && outcome.code() == Outcome.ERROR) {
      ((Completion) outcome).addContext(context);
    }
    stop(outcome);
    backgroundError(outcome);
    return false;
  }

  private Outcome runGlobally(Step step) {
    if (closed) {
      return Value.empty();
    }
    Step global = interp.control().inFrame(interp.globalFrame(), step);
    InterpInternals server = loop.server;
    return server == null || server == interp ? interp.run(global) : runWithin(server, global);
  }

  /** The outcome is this interpreter's, and must not set the other's {@code errorInfo}. */
  private Outcome runWithin(InterpInternals server, Step step) {
    Outcome[] ended = {Value.empty()};
    server.run(
        Value.empty()
            .then(
                (in, nothing) -> {
                  ended[0] = interp.run(step);
                  return nothing;
                }));
    return ended[0];
  }

  /** Keeps a failure from going further, unless it must unwind the waiting interpreter too. */
  public void stop(Outcome outcome) throws TclException {
    if (outcome instanceof Completion failure
        && (failure.exitStatus().isPresent()
            || (!interp.caught(failure) && loop.isDispatcher(interp)))) {
      throw failure.toException();
    }
  }

  @Override
  public void post(Step step) {
    if (!closed) {
      posted.add(step);
      loop.wake();
    }
  }

  @Override
  public Runnable schedule(long delayMillis, Runnable action) {
    return loop.after(
        delayMillis,
        () -> {
          if (!closed) {
            action.run();
          }
        });
  }

  @Override
  public void runNext() throws TclException {
    loop.runNext(interp, () -> false);
  }

  @Override
  public void runNext(BooleanSupplier stopWaiting) throws TclException {
    loop.runNext(interp, stopWaiting);
  }

  @Override
  public void serveNext(BooleanSupplier stopWaiting) throws TclException {
    InterpInternals outer = loop.server;
    loop.server = interp;
    try {
      loop.runNext(interp, stopWaiting);
    } finally {
      loop.server = outer;
    }
  }

  @Override
  public void wake() {
    loop.wake();
  }

  @Override
  public Runnable after(long delayMillis, Step step) {
    return loop.after(delayMillis, () -> call(step, null));
  }

  @Override
  public void backgroundError(Outcome outcome) {
    if (!closed) {
      failures.add(new Failure(outcome.value(), outcome.options()));
      loop.whenIdle(this::reportFailures);
    }
  }

  private void reportFailures() throws TclException {
    for (Failure failure; (failure = failures.poll()) != null; ) {
      List<Value> words = new ArrayList<>(errorHandler.asList());
      words.add(failure.message());
      words.add(failure.options());
      if (runGlobally(Step.invoke(words)) instanceof Completion outcome) {
        stop(outcome);
        if (outcome.code() == Outcome.BREAK) {
          failures.clear();
        } else if (outcome.code() == Outcome.ERROR && !interp.isSafe()) {
          complain("error in background error handler:\n" + outcome.errorInfo());
        }
      }
    }
  }

  /** Prints a line on the standard error channel, if there is one. */
  void complain(String line) {
    Channels channels = interp.service(Channels.class);
    try {
      if (channels != null) {
        channels.print("stderr", line + "\n");
      }
    } catch (TclException failure) {
      // This was the last resort.
    }
  }

  @Override
  public Value errorHandler() {
    return errorHandler;
  }

  @Override
  public void setErrorHandler(Value prefix) {
    errorHandler = prefix;
  }

  /** Drops all that is waiting to run in this interpreter. */
  public void close() {
    closed = true;
    after.cancelAll();
    failures.clear();
    posted.clear();
    loop.remove(postedSource);
  }

  private final class PostedSource implements EventSource {
    @Override
    public boolean isReady() {
      return !posted.isEmpty();
    }

    @Override
    public void dispatch() throws TclException {
      call(posted.remove(), null);
    }
  }
}
