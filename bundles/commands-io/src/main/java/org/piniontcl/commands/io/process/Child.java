package org.piniontcl.commands.io.process;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.io.event.EventLoop;

/** A child process. */
final class Child {
  /** The JDK reports death by a signal as this plus its number, as shells do. */
  private static final int SIGNAL_BASE = 128;

  private record Signal(String name, String message) {}

  /**
   * The signals that commonly end a process, and have one number on every Unix. SIGHUP is left out
   * because programs also use its 129 as a plain status.
   */
  private static final Map<Integer, Signal> SIGNALS =
      Map.of(
          2, new Signal("SIGINT", "interrupt"),
          3, new Signal("SIGQUIT", "quit signal"),
          4, new Signal("SIGILL", "illegal instruction"),
          6, new Signal("SIGABRT", "SIGABRT"),
          8, new Signal("SIGFPE", "floating-point exception"),
          9, new Signal("SIGKILL", "kill signal"),
          11, new Signal("SIGSEGV", "segmentation violation"),
          13, new Signal("SIGPIPE", "write on pipe with no readers"),
          14, new Signal("SIGALRM", "alarm clock"),
          15, new Signal("SIGTERM", "software termination signal"));

  private static final int GRACE_SECONDS = 2;

  /** An abnormal end. */
  record Failure(String message, Value errorCode, boolean killed) {}

  private final Process process;
  private volatile EventLoop loop;
  private boolean detached;

  Child(Process process, EventLoop loop) {
    this.process = process;
    this.loop = loop;
  }

  long pid() {
    return process.pid();
  }

  boolean isAlive() {
    return process.isAlive();
  }

  /** Whether no command or channel is going to wait for it. */
  boolean isDetached() {
    return detached;
  }

  void detach() {
    detached = true;
  }

  void terminate() {
    process.toHandle().destroy();
  }

  /** The timer is the JDK's, which keeps no JVM alive. */
  void terminateSoon() {
    if (process.isAlive()) {
      ProcessHandle handle = process.toHandle();
      CompletableFuture.delayedExecutor(GRACE_SECONDS, TimeUnit.SECONDS, Runnable::run)
          .execute(handle::destroy);
    }
  }

  void await() throws TclException {
    if (process.isAlive()) {
      loop.inBackground(this::wakeAtExit);
      loop.await(() -> !process.isAlive());
    }
  }

  private void wakeAtExit() {
    try {
      process.waitFor();
      loop.wake();
    } catch (InterruptedException closing) {
      // The interpreter has gone.
    }
  }

  /** What was wrong with how it ended, if anything. */
  @Nullable Failure failure() {
    int status = process.exitValue();
    Value pid = Value.of(pid());
    Signal signal = SIGNALS.get(status - SIGNAL_BASE);
    if (signal != null) {
      Value code =
          Value.list(Value.of("CHILDKILLED"), pid, Value.of(signal.name), Value.of(signal.message));
      return new Failure("child killed: " + signal.message, code, true);
    } else if (status != 0) {
      Value code = Value.list(Value.of("CHILDSTATUS"), pid, Value.of(status));
      return new Failure("child process exited abnormally", code, false);
    }
    return null;
  }

  /** Serves another event loop from now on. */
  void moveTo(EventLoop destination) {
    loop = destination;
  }
}
