package org.piniontcl.parser.internal;

import org.jspecify.annotations.Nullable;

/**
 * Lets an interpreter stop an operation on values, which is not given the interpreter and may have
 * been called from compiled code.
 */
public final class LongWork {
  /** About how many characters to look at between two polls: a few milliseconds' worth. */
  public static final int QUANTUM = 1 << 22;

  private static final int SHORT_TEXT = 256;

  private static final ThreadLocal<@Nullable Supervisor> SUPERVISOR = new ThreadLocal<>();

  private LongWork() {}

  /** Whoever runs a script on a thread. */
  public interface Supervisor {
    /** Throws an unchecked exception of its own if the work must end. */
    void pollLongWork();
  }

  /** Sets this thread's supervisor, and gives the one to put back afterwards. */
  public static @Nullable Supervisor supervise(@Nullable Supervisor supervisor) {
    Supervisor outer = SUPERVISOR.get();
    if (outer != supervisor) {
      SUPERVISOR.set(supervisor);
    }
    return outer;
  }

  /** May throw, so the caller must have changed nothing that outlives it. */
  public static void poll() {
    Supervisor supervisor = SUPERVISOR.get();
    if (supervisor != null) {
      supervisor.pollLongWork();
    }
  }

  /** For a pass over a string that may be one of very many. A short string costs no poll. */
  public static void pollIfLong(String text) {
    if (text.length() > SHORT_TEXT) {
      poll();
    }
  }

  /** Adds to a count of the work since the last poll, and polls when that is a quantum. */
  public static long count(long sincePoll, long more) {
    if (sincePoll + more < QUANTUM) {
      return sincePoll + more;
    }
    poll();
    return 0;
  }
}
