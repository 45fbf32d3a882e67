package org.piniontcl.api;

import java.util.List;
import java.util.concurrent.CompletionStage;
import org.piniontcl.api.internal.step.Requests;

/**
 * What a command hands back: an {@link Outcome}, such as a {@link Value}, or work that the
 * interpreter does after the command's Java method has returned. Such work takes no Java stack, so
 * it may recurse without limit, and a coroutine may yield from within it.
 *
 * <p>Making a step runs nothing. Return it, or give it to {@link Interp#run}.
 */
public abstract class Step {
  /** For Pinion's own subclasses: an interpreter runs no others. */
  protected Step() {}

  /** Evaluates a script. Unless the flags say {@code DIRECT}, the value keeps its bytecode. */
  public static Step eval(Value script, EvalFlag... flags) {
    return Requests.eval(script, flags);
  }

  /** Evaluates an expression, as {@code expr} does. */
  public static Step expr(Value expression) {
    return Requests.expr(expression);
  }

  /** Calls the command that the first word names. The words undergo no substitution. */
  public static Step invoke(List<Value> words, EvalFlag... flags) {
    return Requests.invoke(null, words, flags);
  }

  /** Calls the token's command, whatever the first word says. */
  public static Step invoke(CommandToken command, List<Value> words, EvalFlag... flags) {
    return Requests.invoke(command, words, flags);
  }

  /**
   * Waits for the stage while other events and coroutines go on, and ends with its value. In a
   * coroutine it yields, and the event loop resumes the coroutine; elsewhere it runs the loop as
   * {@code vwait} does. A {@link TclException} that fails the stage is the step's error. Any other
   * failure is an error with the code {@code JAVA}.
   *
   * @since 1.1
   */
  public static Step await(CompletionStage<? extends Value> stage) {
    return Requests.await(stage);
  }

  /** This step, and then the callback, for every completion code. */
  public final Step then(Callback callback) {
    return Requests.then(this, callback);
  }
}
