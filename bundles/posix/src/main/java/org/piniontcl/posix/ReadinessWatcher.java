package org.piniontcl.posix;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * Tells when descriptors become ready, and takes nothing from them. One thread serves them all, and
 * ends soon after the last is closed.
 */
final class ReadinessWatcher {
  private static final int EPOLL_CTL_ADD = 1;
  private static final int EPOLL_CTL_DEL = 2;
  private static final int EPOLL_CTL_MOD = 3;
  private static final int EPOLLONESHOT = 1 << 30;

  /** The int of a struct epoll_event that is the caller's own, whether it is packed or not. */
  private static final int EVENT_DATA = 2;

  private static final int EVENT_INTS = 4;
  private static final int IDLE_MILLIS = 500;
  private static final int RETRY_MILLIS = 10;
  private static final int NONE = -1;

  private final Map<Integer, Runnable> actions = new HashMap<>();
  private int epoll = NONE;

  /** Has the action run once, at the first of these events of {@code poll}. */
  synchronized void watch(int descriptor, int events, Runnable action) {
    if (epoll == NONE) {
      start();
    }
    int[] event = new int[EVENT_INTS];
    event[0] = events | EPOLLONESHOT;
    event[EVENT_DATA] = descriptor;
    int operation = actions.containsKey(descriptor) ? EPOLL_CTL_MOD : EPOLL_CTL_ADD;
    if (Libc.epollCtl(epoll, operation, descriptor, event) == 0) {
      actions.put(descriptor, action);
    } else {
      // The system is out of descriptors or watches. The caller will look again, and so polls.
      CompletableFuture.delayedExecutor(RETRY_MILLIS, TimeUnit.MILLISECONDS, Runnable::run)
          .execute(action);
    }
  }

  /** Must come before the descriptor is closed. */
  synchronized void forget(int descriptor) {
    if (actions.remove(descriptor) != null) {
      Libc.epollCtl(epoll, EPOLL_CTL_DEL, descriptor, new int[EVENT_INTS]);
    }
  }

  private void start() {
    int created = Libc.epollCreate1(LinuxPosix.O_CLOEXEC);
    if (created != NONE) {
      Daemons.start("pinion-readiness", () -> serve(created));
      epoll = created;
    }
  }

  private void serve(int served) {
    int[] event = new int[EVENT_INTS];
    while (true) {
      if (Libc.epollWait(served, event, 1, IDLE_MILLIS) > 0) {
        actionOf(event[EVENT_DATA]).run();
      } else if (stopIfIdle()) {
        return;
      }
    }
  }

  private synchronized Runnable actionOf(int descriptor) {
    return actions.getOrDefault(descriptor, () -> {});
  }

  private synchronized boolean stopIfIdle() {
    if (actions.isEmpty()) {
      Libc.close(epoll);
      epoll = NONE;
    }
    return epoll == NONE;
  }
}
