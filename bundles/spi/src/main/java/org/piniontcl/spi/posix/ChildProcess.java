package org.piniontcl.spi.posix;

import org.jspecify.annotations.Nullable;

/** A process that this one has started. Any thread may call it. */
public interface ChildProcess {
  /**
   * How a process ended.
   *
   * @param number the signal that killed it, as Linux numbers them, or else its exit status
   */
  record Ending(boolean killed, int number) {}

  long pid();

  /** How it ended, or null while it runs. */
  @Nullable Ending ending();

  /** Waits for its end, for this long at most. Nothing interrupts that. */
  void await(int millis);

  /** Runs the action at its end, on any thread, and leaves no zombie. */
  void whenEnded(Runnable action);

  /** Sends it SIGTERM, if it still runs. */
  void terminate();

  /** Sends it SIGKILL, if it still runs. */
  void kill();
}
