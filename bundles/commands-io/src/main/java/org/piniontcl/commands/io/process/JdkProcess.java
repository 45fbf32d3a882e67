package org.piniontcl.commands.io.process;

import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.piniontcl.spi.posix.ChildProcess;

/** A child that the JDK started. */
record JdkProcess(Process process) implements ChildProcess {
  /** The JDK reports death by a signal as this plus its number, as shells do. */
  private static final int SIGNAL_BASE = 128;

  /**
   * The signals that commonly end a process, and have one number on every Unix. SIGHUP is left out
   * because programs also use its 129 as a plain status.
   */
  private static final Set<Integer> LIKELY_SIGNALS = Set.of(2, 3, 4, 6, 8, 9, 11, 13, 14, 15);

  @Override
  public long pid() {
    return process.pid();
  }

  @Override
  public @Nullable Ending ending() {
    if (process.isAlive()) {
      return null;
    }
    int status = process.exitValue();
    boolean killed = LIKELY_SIGNALS.contains(status - SIGNAL_BASE);
    return new Ending(killed, killed ? status - SIGNAL_BASE : status);
  }

  @Override
  public void await(int millis) {
    try {
      process.waitFor(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void whenEnded(Runnable action) {
    Runnable wait =
        () -> {
          while (process.isAlive() && !Thread.currentThread().isInterrupted()) {
            await(Integer.MAX_VALUE);
          }
          action.run();
        };
    // Process.onExit would wait on a thread of the host's common pool.
    Thread waiter = new Thread(null, wait, "pinion-reaper", 0, false);
    waiter.setDaemon(true);
    waiter.setContextClassLoader(null);
    waiter.start();
  }

  @Override
  public void terminate() {
    process.toHandle().destroy();
  }

  @Override
  public void kill() {
    process.toHandle().destroyForcibly();
  }
}
