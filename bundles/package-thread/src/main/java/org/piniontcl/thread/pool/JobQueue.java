package org.piniontcl.thread.pool;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;

/** A pool's jobs, and the count of the workers that take them. */
final class JobQueue {
  /** A job whose outcome nobody wants has this number. */
  static final long DETACHED = 0;

  record Job(long id, Value script) {}

  /** What a poster must do before its job can go to an idle worker. */
  enum Need {
    NOTHING,
    NEW_WORKER,
    PATIENCE
  }

  private final Pool.Settings settings;
  private final Deque<Job> waiting = new ArrayDeque<>();
  private final Set<Long> unfinished = new HashSet<>();
  private final Map<Long, Outcome> outcomes = new HashMap<>();
  private CompletableFuture<Value> change = new CompletableFuture<>();
  private long lastId;

  /** Those that are starting count too. */
  private int workers;

  private int idleWorkers;
  private boolean suspended;
  private boolean closed;

  JobQueue(Pool.Settings settings) {
    this.settings = settings;
  }

  /** Completes at the next change. Ask for it before looking at the state, to miss none. */
  synchronized CompletableFuture<Value> nextChange() {
    return change;
  }

  private synchronized void changed() {
    change.complete(Value.empty());
    change = new CompletableFuture<>();
  }

  /** If it asks for a new worker it has counted it, and the caller must start one. */
  synchronized Need need(boolean mayWait) {
    if (closed || suspended || idleWorkers > waiting.size() || (!mayWait && workers > 0)) {
      return Need.NOTHING;
    } else if (workers >= settings.maxWorkers()) {
      return Need.PATIENCE;
    }
    countWorker();
    return Need.NEW_WORKER;
  }

  synchronized void countWorker() {
    workers++;
  }

  /** A worker has run its start-up script, and is about to {@link #take} a job. */
  synchronized void workerReady() {
    idleWorkers++;
    changed();
  }

  synchronized void workerGone() {
    workers--;
    changed();
  }

  synchronized long add(Value script, boolean detached) {
    long id = detached ? DETACHED : ++lastId;
    waiting.add(new Job(id, script));
    if (!detached) {
      unfinished.add(id);
    }
    notifyAll();
    return id;
  }

  /** Waits for a job. Null tells the worker to end, and it is then no longer counted. */
  synchronized @Nullable Job take() {
    long limit = TimeUnit.SECONDS.toNanos(settings.idleSeconds());
    long start = System.nanoTime();
    boolean leaves = closed;
    try {
      while (!leaves && (suspended || waiting.isEmpty())) {
        long left = limit - (System.nanoTime() - start);
        if (left > 0) {
          TimeUnit.NANOSECONDS.timedWait(this, left);
        } else if (limit > 0 && waiting.isEmpty() && workers > settings.minWorkers()) {
          leaves = true;
        } else {
          wait();
        }
        leaves |= closed;
      }
    } catch (InterruptedException interrupt) {
      leaves = true;
    }
    idleWorkers--;
    if (leaves) {
      workerGone();
      return null;
    }
    return waiting.remove();
  }

  /** With {@code goesOn} the worker is idle again, and otherwise no longer counted. */
  synchronized void finish(Job job, Outcome outcome, boolean goesOn) {
    if (unfinished.remove(job.id())) {
      outcomes.put(job.id(), outcome);
    }
    if (goesOn) {
      workerReady();
    } else {
      workerGone();
    }
  }

  /** Whether jobs are waiting with no worker left to take them. */
  synchronized boolean isStranded() {
    return !closed && !suspended && workers == 0 && !waiting.isEmpty();
  }

  synchronized boolean isUnfinished(long id) {
    return unfinished.contains(id);
  }

  synchronized boolean hasOutcome(long id) {
    return outcomes.containsKey(id);
  }

  synchronized Outcome takeOutcome(long id) throws TclException {
    Outcome outcome = outcomes.remove(id);
    if (outcome == null) {
      throw new TclException("no such job");
    }
    return outcome;
  }

  /** False unless the job was still waiting for a worker. */
  synchronized boolean cancel(long id) {
    boolean cancelled = id != DETACHED && waiting.removeIf(job -> job.id() == id);
    if (cancelled) {
      unfinished.remove(id);
      changed();
    }
    return cancelled;
  }

  synchronized void setSuspended(boolean paused) {
    suspended = paused;
    notifyAll();
    changed();
  }

  /** Drops the jobs that wait, and has the workers end. */
  synchronized void close() {
    closed = true;
    waiting.clear();
    unfinished.clear();
    notifyAll();
    changed();
  }
}
