package org.piniontcl.spi.interp;

import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.spi.host.Host;
import org.piniontcl.spi.scope.Frame;
import org.piniontcl.spi.scope.Namespace;
import org.piniontcl.spi.scope.Procedure;
import org.piniontcl.spi.scope.Variable;
import org.piniontcl.spi.text.Stoppable;

/**
 * An interpreter as the built-in commands see it. Every {@link Interp} is one, and a {@code
 * TclCommand} method may take it in that place. Only the thread that is running the interpreter may
 * call these methods, except where one says otherwise.
 */
public interface InterpInternals extends Interp, Stoppable {
  static InterpInternals of(Interp interp) {
    return (InterpInternals) interp;
  }

  /** The frame whose variables the running command sees. */
  Frame frame();

  Frame globalFrame();

  /** The current namespace. */
  Namespace namespace();

  Namespace globalNamespace();

  /** A variable or {@code array(element)} of the current frame. */
  default Variable variable(String name) {
    return frame().variable(name);
  }

  /** The steps that the public API lacks. */
  Control control();

  /** What {@code info} tells of evaluations. */
  Introspection introspection();

  /** The commands that {@code interp hide} took out of reach. */
  HiddenCommands hiddenCommands();

  /**
   * Makes a procedure body, for a {@code proc}, lambda or method, with Tcl's errors for bad
   * parameters. It is compiled at its first call.
   */
  Procedure newProcedure(Value parameters, Value body) throws TclException;

  /**
   * To be called by whatever stops an outcome from propagating. For an error it sets {@code
   * ::errorInfo}, {@code ::errorCode} and {@code info errorstack}.
   *
   * @return false if the outcome must go on, because of {@code exit}, a limit or an unwinding
   *     cancel
   */
  boolean caught(Outcome outcome);

  /** Like {@link Outcome#options}, but with the options that a successful return just gave. */
  Value optionsOf(Outcome outcome);

  /** The error to throw to unwind every evaluation and close the top interpreter. */
  TclException exit(int status);

  /**
   * From any thread: has the action run at the next safe point of this interpreter or a relative,
   * or now, on the calling thread, if they are all idle.
   */
  void post(Runnable action);

  /** From any thread: the ways in and out for threads. */
  ThreadAccess turns();

  /**
   * Sets what wakes the running thread from a wait, so that it reaches a safe point. Other threads
   * call it after they post or cancel.
   *
   * @return the waker it replaces, to be put back after the wait
   */
  @Nullable Runnable setWaker(@Nullable Runnable waker);

  /** Sets what is asked at every safe point. Meanwhile nothing is inlined, so commands count. */
  void setLimiter(@Nullable Limiter limiter);

  /** Sets what is told when an outermost evaluation begins and ends. */
  void setSupervisor(EvaluationListener supervisor);

  int recursionLimit();

  void setRecursionLimit(int limit);

  /** Makes the direct evaluator run every script, procedure bodies too. For tests. */
  void setDirectOnly(boolean directOnly);

  /** Tells compiled code that an ensemble it may have looked through has changed. */
  void invalidateInlinedCommands();

  Host host();

  @Nullable InterpInternals parent();

  /**
   * A new interpreter that follows the same catalog, shares this one's host and thread, and closes
   * with it. Evaluate in it with {@link #run}.
   */
  InterpInternals createChild(boolean safe);

  /** {@code interp marktrusted}. */
  void markTrusted();

  /** Runs the action when the interpreter closes, after its commands and variables are gone. */
  void onClose(Runnable action);

  /** From any thread: what a command set {@linkplain #provide provides} to the others. */
  <T> @Nullable T service(Class<T> type);

  /** Provides a service in this interpreter, or withdraws it. */
  <T> void provide(Class<T> type, @Nullable T service);
}
