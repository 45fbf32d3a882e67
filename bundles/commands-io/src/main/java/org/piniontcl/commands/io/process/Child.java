package org.piniontcl.commands.io.process;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.commands.io.device.DescriptorDevice;
import org.piniontcl.commands.io.event.EventLoop;
import org.piniontcl.spi.posix.ChildProcess;

/** A child process, as scripts know it. */
final class Child {
  private static final int GRACE_SECONDS = 2;

  /** An abnormal end. */
  record Failure(String message, Value errorCode, boolean killed) {}

  private final ChildProcess process;
  private boolean detached;

  Child(ChildProcess process) {
    this.process = process;
  }

  long pid() {
    return process.pid();
  }

  boolean isAlive() {
    return process.ending() == null;
  }

  /** Whether no command or channel is going to wait for it. */
  boolean isDetached() {
    return detached;
  }

  void detach() {
    if (!detached && isAlive()) {
      process.whenEnded(() -> {});
    }
    detached = true;
  }

  /** Asks it to end, and kills it if it has not after a while. */
  void terminate() {
    process.terminate();
    afterGrace(process::kill);
  }

  /** Leaves it a while to end by itself first. */
  void terminateSoon() {
    afterGrace(this::terminate);
  }

  /** The timer is the JDK's, which keeps no JVM alive. */
  private void afterGrace(Runnable action) {
    if (isAlive()) {
      CompletableFuture.delayedExecutor(GRACE_SECONDS, TimeUnit.SECONDS, Runnable::run)
          .execute(action);
    }
  }

  void await(EventLoop loop) throws TclException {
    process.await(DescriptorDevice.DIRECT_WAIT_MILLIS);
    if (isAlive()) {
      process.whenEnded(loop::wake);
      loop.await(() -> !isAlive());
    }
  }

  /** What was wrong with how it ended, if anything. */
  @Nullable Failure failure() {
    ChildProcess.Ending ending = process.ending();
    if (ending == null || ending.number() == 0) {
      return null;
    }
    Value pid = Value.of(pid());
    if (!ending.killed()) {
      Value code = Value.list(Value.of("CHILDSTATUS"), pid, Value.of(ending.number()));
      return new Failure("child process exited abnormally", code, false);
    }
    Signal signal = Signal.ofNumber(ending.number());
    Value code =
        Value.list(
            Value.of("CHILDKILLED"), pid, Value.of(signal.tclName()), Value.of(signal.message()));
    return new Failure("child killed: " + signal.message(), code, true);
  }
}
