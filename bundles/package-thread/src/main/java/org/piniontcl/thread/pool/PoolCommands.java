package org.piniontcl.thread.pool;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.piniontcl.api.Default;
import org.piniontcl.api.Interp;
import org.piniontcl.api.InterpFactory;
import org.piniontcl.api.Option;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.thread.model.Scripts;
import org.piniontcl.thread.model.TclThread;
import org.piniontcl.thread.model.ThreadFamily;

/** The {@code tpool::} commands. */
public final class PoolCommands {
  private static final AtomicLong LAST_NUMBER = new AtomicLong();

  private final TclThread self;
  private final InterpFactory factory;
  private final Map<String, Pool> pools;

  /** The pools of a family of threads, by their handles. */
  private static final class Registry implements ThreadFamily.Resource {
    private final Map<String, Pool> pools = new ConcurrentHashMap<>();

    @Override
    public void release() {
      pools.values().forEach(pool -> pool.jobs.close());
    }
  }

  public PoolCommands(TclThread self, InterpFactory factory) {
    this.self = self;
    this.factory = factory;
    this.pools = self.family().part(Registry.class, Registry::new).pools;
  }

  @TclCommand(value = "tpool::create", help = "Creates a pool of worker threads.")
  String create(
      Interp interp,
      @Option("-minworkers") @Default("0") int min,
      @Option("-maxworkers") @Default("4") int max,
      @Option("-initcmd") @Default("") Value initScript,
      @Option("-exitcmd") @Default("") Value exitScript,
      @Option("-idletime") @Default("0") int seconds)
      throws TclException {
    int most = Math.max(Math.max(min, max), 1);
    Pool pool =
        new Pool(self.family(), new Pool.Settings(min, most, seconds, initScript, exitScript));
    String id = "tpool0x" + Long.toHexString(0x100000000000L + LAST_NUMBER.incrementAndGet());
    pools.put(id, pool);
    try {
      for (int i = 0; i < min; i++) {
        pool.startWorker(interp, factory);
      }
    } catch (TclException failure) {
      pools.remove(id);
      pool.jobs.close();
      throw failure;
    }
    return id;
  }

  @TclCommand(value = "tpool::names", help = "Lists the pools.")
  List<String> names() {
    return pools.keySet().stream().sorted().toList();
  }

  @TclCommand(
      value = "tpool::post",
      usage = "?-detached? ?-nowait? tpoolId script",
      help = "Gives a script to a pool, and gives the job's number.")
  Value post(
      Interp interp,
      @Option("-detached") boolean detached,
      @Option("-nowait") boolean noWait,
      String tpoolId,
      Value script)
      throws TclException {
    pool(tpoolId).makeRoom(interp, factory, !noWait);
    // An event may have released the pool meanwhile.
    long id = pool(tpoolId).jobs.add(script, detached);
    return detached ? Value.empty() : Value.of(id);
  }

  @TclCommand(value = "tpool::wait", help = "Waits for any of some jobs, and lists those done.")
  List<Value> await(Interp interp, String tpoolId, List<Value> jobIdList, Optional<String> listVar)
      throws TclException {
    Pool pool = pool(tpoolId);
    List<Long> ids = numbers(jobIdList);
    pool.awaitAny(interp, factory, ids);
    List<Value> done = new ArrayList<>();
    List<Value> pending = new ArrayList<>();
    for (long id : ids) {
      if (pool.jobs.isUnfinished(id)) {
        pending.add(Value.of(id));
      } else if (pool.jobs.hasOutcome(id)) {
        done.add(Value.of(id));
      }
    }
    store(interp, listVar, pending);
    return done;
  }

  @TclCommand(
      value = "tpool::cancel",
      help = "Cancels the jobs that have not started, and lists them.")
  List<Value> cancel(Interp interp, String tpoolId, List<Value> jobIdList, Optional<String> listVar)
      throws TclException {
    Pool pool = pool(tpoolId);
    List<Value> cancelled = new ArrayList<>();
    List<Value> others = new ArrayList<>();
    for (long id : numbers(jobIdList)) {
      (pool.jobs.cancel(id) ? cancelled : others).add(Value.of(id));
    }
    store(interp, listVar, others);
    return cancelled;
  }

  @TclCommand(value = "tpool::get", help = "Gives the result of a job that is done.")
  Step get(Interp interp, String tpoolId, long jobId, Optional<Value> result) throws TclException {
    Outcome outcome = pool(tpoolId).jobs.takeOutcome(jobId);
    return result.isPresent() ? Scripts.caught(interp, outcome, result.get()) : outcome;
  }

  @TclCommand(value = "tpool::preserve", help = "Counts one more user of a pool.")
  int preserve(String tpoolId) throws TclException {
    return pool(tpoolId).reserve(1);
  }

  @TclCommand(
      value = "tpool::release",
      help = "Counts one user fewer, and ends a pool that has none.")
  int release(Interp interp, String tpoolId) throws TclException {
    Pool pool = pool(tpoolId);
    int users = pool.reserve(-1);
    if (users <= 0 && pools.remove(tpoolId, pool)) {
      pool.close(interp, self);
    }
    return Math.max(users, 0);
  }

  @TclCommand(value = "tpool::suspend", help = "Keeps a pool's workers from starting jobs.")
  void suspend(String tpoolId) throws TclException {
    pool(tpoolId).jobs.setSuspended(true);
  }

  @TclCommand(value = "tpool::resume", help = "Lets a suspended pool go on.")
  void resume(String tpoolId) throws TclException {
    pool(tpoolId).jobs.setSuspended(false);
  }

  private Pool pool(String id) throws TclException {
    Pool pool = pools.get(id);
    if (pool == null) {
      throw new TclException("can not find threadpool \"" + id + "\"");
    }
    return pool;
  }

  private static List<Long> numbers(List<Value> words) throws TclException {
    List<Long> numbers = new ArrayList<>();
    for (Value word : words) {
      numbers.add(word.asLong());
    }
    return numbers;
  }

  private static void store(Interp interp, Optional<String> variable, List<Value> list)
      throws TclException {
    if (variable.isPresent()) {
      interp.setVariable(variable.get(), Value.list(list));
    }
  }
}
