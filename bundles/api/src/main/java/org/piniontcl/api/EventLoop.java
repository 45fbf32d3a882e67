package org.piniontcl.api;

import java.time.Duration;
import java.util.concurrent.CompletionStage;

/**
 * An interpreter's event loop. It has no thread of its own: events are handled while a script waits
 * in {@code vwait} or {@code update}, or while a thread is in {@link #runUntil}.
 *
 * <p>A handler runs at global level, and its failure is a background error. Nothing runs once the
 * interpreter has closed. The loop comes with the bundle {@code pinion-commands-io}; without that,
 * these methods throw {@link IllegalStateException}.
 *
 * @since 1.1
 */
public interface EventLoop {
  /** Has the step run once, after a delay. */
  Registration after(Duration delay, Step step);

  /** Has the step run after those posted before. Any thread may call this, and it never waits. */
  void post(Step step);

  /** Reports a failure that no script is waiting for to the handler of {@code interp bgerror}. */
  void backgroundError(Outcome outcome);

  /**
   * Handles events on the calling thread until the stage completes, in whichever way. Between
   * events other threads may enter the interpreter, and each handler counts as one evaluation for
   * the configured limits.
   *
   * @throws TclException if the interpreter is closed or {@linkplain Interp#cancel cancelled}, or a
   *     handler calls {@code exit}
   */
  void runUntil(CompletionStage<?> done) throws TclException;
}
