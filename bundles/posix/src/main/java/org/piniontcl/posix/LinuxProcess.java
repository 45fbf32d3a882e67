package org.piniontcl.posix;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.spi.posix.ChildProcess;

/** A child. Its id is not reused until it is reaped, so signals and reaping share one lock. */
final class LinuxProcess implements ChildProcess {
  private static final int SYS_PIDFD_OPEN = 434;
  private static final int P_PID = 1;
  private static final int WNOHANG = 1;
  private static final int WEXITED_AND_WNOWAIT = 0x4 | 0x1000000;
  private static final int SIGINFO_BYTES = 128;
  private static final int SIGKILL = 9;
  private static final int SIGTERM = 15;

  private final int pid;
  private final List<Runnable> atEnd = new ArrayList<>();
  private @Nullable Ending ending;

  LinuxProcess(int pid) {
    this.pid = pid;
  }

  @Override
  public long pid() {
    return pid;
  }

  @Override
  public synchronized @Nullable Ending ending() {
    int[] status = new int[1];
    // This fails if the host has reaped the child. Its status is then lost, and counts as 0.
    if (ending == null && Libc.waitpid(pid, status, WNOHANG) != 0) {
      int signal = status[0] & 0x7F;
      ending = new Ending(signal != 0, signal != 0 ? signal : status[0] >> 8 & 0xFF);
    }
    return ending;
  }

  @Override
  public void await(int millis) {
    // Linux before 5.3 has no such descriptor, and the wait is then none.
    int exit = ending() == null ? (int) Libc.syscall(SYS_PIDFD_OPEN, pid, 0) : -1;
    if (exit >= 0) {
      LinuxDescriptor.poll(exit, LinuxDescriptor.POLLIN, millis);
      Libc.close(exit);
    }
  }

  @Override
  public void whenEnded(Runnable action) {
    synchronized (this) {
      if (ending() == null) {
        if (atEnd.isEmpty()) {
          Daemons.start("pinion-reaper", this::reap);
        }
        atEnd.add(action);
        return;
      }
    }
    action.run();
  }

  private void reap() {
    while (ending() == null) {
      Libc.waitid(P_PID, pid, new byte[SIGINFO_BYTES], WEXITED_AND_WNOWAIT);
    }
    // Nothing is added once there is an ending.
    atEnd.forEach(Runnable::run);
    atEnd.clear();
  }

  @Override
  public void terminate() {
    signal(SIGTERM);
  }

  @Override
  public void kill() {
    signal(SIGKILL);
  }

  private synchronized void signal(int number) {
    if (ending() == null) {
      Libc.kill(pid, number);
    }
  }
}
