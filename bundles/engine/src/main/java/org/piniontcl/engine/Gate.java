package org.piniontcl.engine;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** Lets one thread at a time into an interpreter and its children, and holds the others' mail. */
final class Gate {
  final Loans loans = new Loans();
  final HeapReserve reserve = new HeapReserve();

  private final ReentrantLock lock = new ReentrantLock();
  private final Queue<Runnable> mail = new ConcurrentLinkedQueue<>();
  private final List<SafePoints> members = new CopyOnWriteArrayList<>();
  private volatile @Nullable Runnable waker;
  private boolean delivering;

  void join(SafePoints member) {
    members.add(member);
  }

  void part(SafePoints member) {
    members.remove(member);
  }

  void enter() {
    if (!loans.isEmpty() && loans.reenter()) {
      return;
    }
    lock.lock();
    if (isOutermost()) {
      deliver();
    }
  }

  /** Enters, unless that means waiting. */
  boolean tryEnter() {
    if (!loans.isEmpty()) {
      return loans.tryBorrow();
    }
    boolean entered = lock.tryLock();
    if (entered && isOutermost()) {
      deliver();
    }
    return entered;
  }

  /** Whether the thread, which is inside, came from outside rather than from a command. */
  boolean isOutermost() {
    return lock.getHoldCount() == 1;
  }

  /** Whether the thread is inside and has lent its turn to nobody, so that it need not enter. */
  boolean isHeldPlainly() {
    return lock.isHeldByCurrentThread() && loans.isEmpty();
  }

  boolean isInside() {
    return lock.isHeldByCurrentThread() || (!loans.isEmpty() && loans.involveThisThread());
  }

  boolean isBusy() {
    return lock.isLocked();
  }

  void exit() {
    if (!loans.isEmpty() && loans.leave()) {
      return;
    }
    lock.unlock();
    deliverIfIdle();
  }

  void post(Runnable action) {
    mail.add(action);
    alert();
    deliverIfIdle();
  }

  /** Makes the running thread, if any, come to a safe point soon. */
  void alert() {
    for (SafePoints member : members) {
      member.attention = true;
    }
    Runnable current = waker;
    if (current != null) {
      current.run();
    }
  }

  @Nullable Runnable setWaker(@Nullable Runnable replacement) {
    Runnable replaced = waker;
    waker = replacement;
    if (replacement != null && !mail.isEmpty() && !delivering) {
      replacement.run();
    }
    return replaced;
  }

  private void deliverIfIdle() {
    while (!mail.isEmpty() && !isInside() && lock.tryLock()) {
      try {
        deliver();
      } finally {
        lock.unlock();
      }
    }
  }

  /** Runs the mail in order: a piece that evaluates a script is not overtaken by the next. */
  void deliver() {
    if (delivering) {
      return;
    }
    delivering = true;
    try {
      for (Runnable action; (action = mail.poll()) != null; ) {
        action.run();
      }
    } finally {
      delivering = false;
    }
  }
}
