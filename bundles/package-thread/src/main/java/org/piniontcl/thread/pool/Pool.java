package org.piniontcl.thread.pool;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.piniontcl.api.Interp;
import org.piniontcl.api.InterpFactory;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.thread.model.Blocking;
import org.piniontcl.thread.model.Scripts;
import org.piniontcl.thread.model.TclThread;
import org.piniontcl.thread.model.ThreadFamily;

/** A pool of worker threads. Whoever waits for it handles events meanwhile. */
final class Pool {
  record Settings(
      int minWorkers, int maxWorkers, int idleSeconds, Value initScript, Value exitScript) {}

  final JobQueue jobs;

  private final ThreadFamily family;
  private final Settings settings;
  private final Set<TclThread> workers = ConcurrentHashMap.newKeySet();
  private int reservations;

  Pool(ThreadFamily family, Settings settings) {
    this.family = family;
    this.settings = settings;
    this.jobs = new JobQueue(settings);
  }

  /** Changes the count of its users, and gives the new one. */
  synchronized int reserve(int change) {
    reservations += change;
    return reservations;
  }

  void startWorker(Interp interp, InterpFactory factory) throws TclException {
    jobs.countWorker();
    startCountedWorker(interp, factory);
  }

  /** Returns once the worker has run its start-up script, and throws that script's error. */
  private void startCountedWorker(Interp interp, InterpFactory factory) throws TclException {
    CompletableFuture<Value> ready = new CompletableFuture<>();
    try {
      TclThread worker = family.create(factory, false);
      workers.add(worker);
      var unused = worker.exited().thenRun(() -> workers.remove(worker));
      worker.start(thread -> work(thread, ready));
    } catch (TclException refused) {
      jobs.workerGone();
      throw refused;
    }
    Blocking.handlingEvents(interp, ready);
  }

  private int work(TclThread worker, CompletableFuture<Value> ready) {
    TclException failure = Scripts.errorOf(worker.evaluate(settings.initScript()));
    if (failure != null) {
      jobs.workerGone();
      ready.completeExceptionally(failure);
      return Outcome.ERROR;
    }
    jobs.workerReady();
    ready.complete(Value.empty());
    for (JobQueue.Job job; (job = jobs.take()) != null; ) {
      Outcome outcome = worker.evaluate(job.script());
      if (worker.isExiting()) {
        jobs.finish(job, new TclException("target thread died").outcome(), false);
        return Outcome.ERROR;
      }
      jobs.finish(job, outcome, true);
    }
    if (!worker.isExiting()) {
      worker.evaluate(settings.exitScript());
    }
    return Outcome.OK;
  }

  /** Sees to it that a worker is free for a job, or with no waiting that there is a worker. */
  void makeRoom(Interp interp, InterpFactory factory, boolean mayWait) throws TclException {
    while (true) {
      CompletableFuture<Value> change = jobs.nextChange();
      JobQueue.Need need = jobs.need(mayWait);
      if (need == JobQueue.Need.NOTHING) {
        return;
      } else if (need == JobQueue.Need.NEW_WORKER) {
        startCountedWorker(interp, factory);
      } else {
        Blocking.handlingEvents(interp, change);
      }
    }
  }

  /** Waits until one of the jobs has an outcome, or none is going to. */
  void awaitAny(Interp interp, InterpFactory factory, List<Long> ids) throws TclException {
    while (true) {
      CompletableFuture<Value> change = jobs.nextChange();
      if (ids.stream().noneMatch(jobs::isUnfinished) || ids.stream().anyMatch(jobs::hasOutcome)) {
        return;
      } else if (jobs.isStranded()) {
        makeRoom(interp, factory, false);
      } else {
        Blocking.handlingEvents(interp, change);
      }
    }
  }

  /** Ends the workers, and waits until all but the caller have run their last script. */
  void close(Interp interp, TclThread caller) throws TclException {
    jobs.close();
    for (TclThread worker : List.copyOf(workers)) {
      if (worker != caller) {
        Blocking.handlingEvents(interp, worker.exited().thenApply(status -> Value.empty()));
      }
    }
  }
}
