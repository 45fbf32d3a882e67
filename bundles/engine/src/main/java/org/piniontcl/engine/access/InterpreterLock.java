package org.piniontcl.engine.access;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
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

  /** The threads that wait to enter. */
  private final AtomicInteger guests = new AtomicInteger();

  private final Condition guestEntered = lock.newCondition();
  private long guestsServed;
  private boolean admitting;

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
    if (!lock.tryLock()) {
      awaitTurn();
    }
    if (isOutermost()) {
      deliver();
    }
  }

  /** The thread inside may be an event loop with nothing to do, which must hear of a guest. */
  private void awaitTurn() {
    guests.incrementAndGet();
    wake();
    lock.lock();
    guests.decrementAndGet();
    guestsServed++;
    guestEntered.signal();
  }

  /** Whether another thread waits to enter, and {@link #admitGuests} could let it in. */
  public boolean hasGuests() {
    return guests.get() > 0 && !admitting && !delivering && callbacks.isEmpty();
  }

  /**
   * Gives up the lock, however deeply it is held, until a waiting thread has had its turn.
   *
   * @param refused whether the guests must wait after all; it is asked once they have been seen
   */
  public void admitGuests(BooleanSupplier refused) {
    if (hasGuests() && !refused.getAsBoolean()) {
      admitting = true;
      for (long before = guestsServed; guestsServed == before; ) {
        guestEntered.awaitUninterruptibly();
      }
      admitting = false;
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
    wake();
  }

  /** Ends the running thread's wait, if it is in one. */
  public void wake() {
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
