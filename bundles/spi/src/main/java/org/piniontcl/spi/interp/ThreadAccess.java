package org.piniontcl.spi.interp;

import org.jspecify.annotations.Nullable;

/** How threads take turns in an interpreter and its relatives. */
public interface ThreadAccess {
  /** Work that may fail. */
  @FunctionalInterface
  interface Work<T extends @Nullable Object, E extends Exception> {
    T perform() throws E;
  }

  /** From any thread: waits for its turn, and keeps other threads out until the work is done. */
  <T extends @Nullable Object, E extends Exception> T exclusively(Work<T, E> work) throws E;

  /**
   * Does work that uses nothing of the interpreter but its public methods, such as a call of
   * foreign Java code. While that blocks, {@link #tryRun} lets other threads in, and a cancel
   * interrupts it.
   */
  <T extends @Nullable Object, E extends Exception> T outside(Work<T, E> work) throws E;

  /**
   * From any thread: runs the action if that takes no waiting, because the interpreter is idle, is
   * this thread's already, or its thread has been seen to block {@link #outside}.
   *
   * @return whether it ran
   */
  boolean tryRun(Runnable action);
}
