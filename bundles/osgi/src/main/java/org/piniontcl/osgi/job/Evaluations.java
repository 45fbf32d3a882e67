package org.piniontcl.osgi.job;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.piniontcl.spi.interp.EvaluationListener;
import org.piniontcl.spi.interp.InterpInternals;

/** Follows one interpreter's outermost evaluations: which is under way, and what they have cost. */
public final class Evaluations implements EvaluationListener {
  private static final AtomicLong LAST_ID = new AtomicLong();
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static final long KILL_PATIENCE_MILLIS = 5000;

  private final InterpInternals interp;
  private final Supplier<String> owner;
  private @Nullable Evaluation current;
  private long pastCpuNanos;

  private Evaluations(InterpInternals interp, Supplier<String> owner) {
    this.interp = interp;
    this.owner = owner;
  }

  /** To be called in the interpreter, between evaluations. The owner is asked as each begins. */
  public static Evaluations follow(InterpInternals interp, Supplier<String> owner) {
    Evaluations evaluations = new Evaluations(interp, owner);
    Supervisors.add(interp, evaluations);
    return evaluations;
  }

  /** A number that no other job has. */
  public static long newJobId() {
    return LAST_ID.incrementAndGet();
  }

  public synchronized @Nullable Job current() {
    return current;
  }

  /** Of all evaluations so far, on whichever threads they ran. */
  public synchronized Duration cpuTime() {
    return Duration.ofNanos(pastCpuNanos + (current == null ? 0 : current.cpuNanos()));
  }

  @Override
  public synchronized void evaluationBegins() {
    current = new Evaluation(owner.get());
  }

  @Override
  public synchronized void evaluationEnds() {
    if (current != null) {
      pastCpuNanos += current.cpuNanos();
      current = null;
      notifyAll();
    }
  }

  private static long cpuNanosOf(Thread thread) {
    return THREADS.isThreadCpuTimeSupported() ? THREADS.getThreadCpuTime(thread.getId()) : 0;
  }

  private final class Evaluation implements Job {
    private final String user;
    private final Thread thread = Thread.currentThread();
    private final long startNanos = System.nanoTime();
    private final long cpuNanosBefore = cpuNanosOf(thread);
    private long id;

    Evaluation(String user) {
      this.user = user;
    }

    /** Most evaluations end unseen, and numbering those too would make the ids long. */
    @Override
    public long id() {
      synchronized (Evaluations.this) {
        if (id == 0) {
          id = newJobId();
        }
        return id;
      }
    }

    @Override
    public String name() {
      return "";
    }

    @Override
    public String owner() {
      return user;
    }

    @Override
    public String state() {
      return "evaluating";
    }

    @Override
    public Duration age() {
      return Duration.ofNanos(System.nanoTime() - startNanos);
    }

    @Override
    public Duration cpuTime() {
      return Duration.ofNanos(cpuNanos());
    }

    long cpuNanos() {
      return Math.max(0, cpuNanosOf(thread) - cpuNanosBefore);
    }

    @Override
    public @Nullable InterpInternals interp() {
      return current() == this ? interp : null;
    }

    @Override
    public boolean kill() throws InterruptedException {
      // Under the monitor, the cancel cannot hit the next evaluation.
      synchronized (Evaluations.this) {
        if (current == this) {
          interp.cancel("killed by tcl:kill", true);
          Evaluations.this.wait(KILL_PATIENCE_MILLIS);
        }
        return current != this;
      }
    }
  }
}
