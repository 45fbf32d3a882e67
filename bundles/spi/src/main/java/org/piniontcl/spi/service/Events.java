package org.piniontcl.spi.service;

import java.util.function.BooleanSupplier;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/** An interpreter's part in the event loop: a {@linkplain InterpInternals#service service}. */
public interface Events {
  /**
   * From any thread: has the event loop run the step at global level, in the order of posting. A
   * failure is a background error. Nothing runs once the interpreter has closed.
   */
  void post(Step step);

  /**
   * Has the event loop run the action after a delay.
   *
   * @return what cancels it
   */
  Runnable schedule(long delayMillis, Runnable action);

  /** Runs the next event, and waits for one if need be. */
  void runNext() throws TclException;

  /** As {@link #runNext()}, but waits only until the condition holds. */
  void runNext(BooleanSupplier stopWaiting) throws TclException;

  /**
   * As {@link #runNext(BooleanSupplier)}, for an interpreter that is idle meanwhile. The handlers
   * of its relatives count as its own evaluations, so that its limits hold for them.
   */
  void serveNext(BooleanSupplier stopWaiting) throws TclException;

  /** From any thread: has a wait look at its condition again. */
  void wake();

  /**
   * Has the event loop run the step at global level after a delay. A failure is a background error.
   *
   * @return what cancels it
   */
  Runnable after(long delayMillis, Step step);

  /** Has the handler told of the outcome when the event loop is next idle. */
  void backgroundError(Outcome outcome);

  /** The command prefix of {@code interp bgerror}. */
  Value errorHandler();

  /** Sets the handler, which the caller has checked to be a list that is not empty. */
  void setErrorHandler(Value prefix);
}
