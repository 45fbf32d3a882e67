package org.piniontcl.engine.access;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.piniontcl.parser.internal.LongWork;

/**
 * Lets one thread at a time into an interpreter and its children, and queues the work that others
 * post.
 */
public final class InterpreterLock implements LongWork.Supervisor {
  public final CallbackAccess callbacks = new CallbackAccess();
  public final HeapWatch heap = new HeapWatch();

  /** Those of the member whose script is running. Only the thread that is inside uses this. */
  public @Nullable SafePoints running;

  private final ReentrantLock lock = new ReentrantLock();
  private final Queue<Runnable> posted = new ConcurrentLinkedQueue<>();
  private final List<SafePoints> members = new CopyOnWriteArrayList<>();
  private volatile @Nullable Runnable waker;
  private boolean delivering;

  public void register(SafePoints member) {
    members.add(member);
  }

  public void unregister(SafePoints member) {
    members.remove(member);
  }

  public void enter() {
    if (!callbacks.isEmpty() && callbacks.reenter()) {
      return;
    }
    lock.lock();
    if (isOutermost()) {
      deliver();
    }
  }

  /** Enters, unless that means waiting. */
  boolean tryEnter() {
    if (!callbacks.isEmpty()) {
      return callbacks.tryBorrow();
    }
    boolean entered = lock.tryLock();
    if (entered && isOutermost()) {
      deliver();
    }
    return entered;
  }

  /** Whether the thread, which is inside, came from outside rather than from a command. */
  public boolean isOutermost() {
    return lock.getHoldCount() == 1;
  }

  /** Whether the thread is inside and has lent its turn to nobody, so that it need not enter. */
  public boolean isHeldPlainly() {
    return lock.isHeldByCurrentThread() && callbacks.isEmpty();
  }

  public boolean isInside() {
    return lock.isHeldByCurrentThread() || (!callbacks.isEmpty() && callbacks.involveThisThread());
  }

  public boolean isBusy() {
    return lock.isLocked();
  }

  public void exit() {
    if (!callbacks.isEmpty() && callbacks.leave()) {
      return;
    }
    lock.unlock();
    deliverIfIdle();
  }

  @Override
  public void pollLongWork() {
    if (running != null) {
      running.pollLongWork();
    }
  }

  public void post(Runnable action) {
    posted.add(action);
    alert();
    deliverIfIdle();
  }

  void demandOfAll(StopRequest stop) {
    for (SafePoints member : members) {
      member.demand(stop);
    }
  }

  /** Makes the running thread, if any, come to a safe point soon. */
  public void alert() {
    for (SafePoints member : members) {
      member.attention = true;
    }
    Runnable current = waker;
    if (current != null) {
      current.run();
    }
  }

  public @Nullable Runnable setWaker(@Nullable Runnable replacement) {
    Runnable replaced = waker;
    waker = replacement;
    if (replacement != null && !posted.isEmpty() && !delivering) {
      replacement.run();
    }
    return replaced;
  }

  private void deliverIfIdle() {
    while (!posted.isEmpty() && !isInside() && lock.tryLock()) {
      try {
        deliver();
      } finally {
        lock.unlock();
      }
    }
  }

  /**
   * Runs the posted work in order: a piece that evaluates a script is not overtaken by the next.
   */
  void deliver() {
    if (delivering) {
      return;
    }
    delivering = true;
    try {
      for (Runnable action; (action = posted.poll()) != null; ) {
        action.run();
      }
    } finally {
      delivering = false;
    }
  }
}
