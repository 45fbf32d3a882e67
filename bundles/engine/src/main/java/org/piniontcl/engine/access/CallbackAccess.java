package org.piniontcl.engine.access;

import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.piniontcl.spi.interp.InterpInternals;

/**
 * The calls of foreign Java code that are under way, during which a thread may borrow the
 * interpreter. A borrower's evaluation lies on top of the lender's, so loans end in reverse order.
 */
public final class CallbackAccess {
  /** A lender that is parked for longer than this is not just passing through a lock. */
  private static final long PARKED_NANOS = TimeUnit.MILLISECONDS.toNanos(1);

  /** Blocking on a socket or a monitor looks like work, so a long call counts as blocked too. */
  private static final long BUSY_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

  private volatile @Nullable Loan newest;

  /** One call. Its state is guarded by the monitor of the {@link CallbackAccess}. */
  static final class Loan {
    private final Thread lender = Thread.currentThread();
    private final InterpInternals interp;
    private final @Nullable Loan outer;
    private @Nullable Thread borrower;
    private int holds;
    private boolean asked;
    private long firstAsked;
    private long lastSeenRunning;
    private boolean blocked;
    private boolean ending;
    private boolean interrupted;

    private Loan(InterpInternals interp, @Nullable Loan outer) {
      this.interp = interp;
      this.outer = outer;
    }

    private boolean seemsBlocked() {
      long now = System.nanoTime();
      if (!asked) {
        asked = true;
        firstAsked = now;
        lastSeenRunning = now;
      }
      Thread.State state = lender.getState();
      if (state != Thread.State.WAITING && state != Thread.State.TIMED_WAITING) {
        lastSeenRunning = now;
      }
      blocked |= now - lastSeenRunning > PARKED_NANOS || now - firstAsked > BUSY_NANOS;
      return blocked;
    }
  }

  boolean isEmpty() {
    return newest == null;
  }

  synchronized Loan begin(InterpInternals interp) {
    Loan loan = new Loan(interp, newest);
    newest = loan;
    return loan;
  }

  /** Waits until the borrower, if any, has left. */
  synchronized void end(Loan loan) {
    loan.ending = true;
    awaitReturn(loan);
    newest = loan.outer;
    if (loan.interrupted) {
      Thread.interrupted();
    }
  }

  /** Whether this thread has lent or borrowed the interpreter. */
  synchronized boolean involveThisThread() {
    Loan loan = newest;
    return loan != null && (loan.borrower == Thread.currentThread() || ownLoan() != null);
  }

  /** Lets in a borrower again, or a lender whose Java code calls back. False for any other. */
  synchronized boolean reenter() {
    Loan loan = newest;
    if (loan == null || loan.borrower != Thread.currentThread()) {
      loan = ownLoan();
      if (loan == null) {
        return false;
      }
      awaitReturn(loan);
    }
    take(loan);
    return true;
  }

  synchronized boolean tryBorrow() {
    Loan loan = newest;
    if (loan == null) {
      return false;
    }
    Thread self = Thread.currentThread();
    boolean free =
        loan.borrower == self
            || (loan.borrower == null
                && (loan.lender == self || (!loan.ending && loan.seemsBlocked())));
    if (free) {
      take(loan);
    }
    return free;
  }

  /** Undoes one entry of a borrower. False if this thread is none. */
  synchronized boolean leave() {
    Loan loan = newest;
    if (loan == null || loan.borrower != Thread.currentThread()) {
      return false;
    }
    if (--loan.holds == 0) {
      loan.borrower = null;
      notifyAll();
    }
    return true;
  }

  /** Interrupts the Java calls that an interpreter's scripts are making on other threads. */
  public synchronized void interrupt(InterpInternals interp) {
    for (Loan loan = newest; loan != null; loan = loan.outer) {
      if (loan.interp == interp && loan.lender != Thread.currentThread() && !loan.ending) {
        loan.interrupted = true;
        loan.lender.interrupt();
      }
    }
  }

  private @Nullable Loan ownLoan() {
    Loan loan = newest;
    while (loan != null && loan.lender != Thread.currentThread()) {
      loan = loan.outer;
    }
    return loan;
  }

  private static void take(Loan loan) {
    loan.borrower = Thread.currentThread();
    loan.holds++;
  }

  private void awaitReturn(Loan loan) {
    boolean interrupted = false;
    while (loan.borrower != null) {
      try {
        wait();
      } catch (InterruptedException e) {
        // The borrower may be in a loop, which must not outlast the interrupt.
        interrupted = true;
        if (!loan.interrupted) {
          loan.interp.cancel("eval interrupted", true);
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
