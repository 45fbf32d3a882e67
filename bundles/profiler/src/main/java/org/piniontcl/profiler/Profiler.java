package org.piniontcl.profiler;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Interp;
import org.piniontcl.spi.interp.CallSampler;
import org.piniontcl.spi.interp.InterpInternals;

/** Samples one interpreter on a thread of its own, about a hundred times a second. */
public final class Profiler {
  private static final long INTERVAL_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

  private final CallSampler sampler;
  private final Thread thread = new Thread(null, this::run, "pinion-profiler", 0, false);
  private final Map<CallSampler.Sample, Long> counts = new HashMap<>();
  private long idle;
  private volatile boolean stopped;

  private Profiler(CallSampler sampler) {
    this.sampler = sampler;
  }

  public static Profiler start(Interp interp) {
    Profiler profiler = new Profiler(InterpInternals.of(interp).introspection().openSampler());
    profiler.thread.setDaemon(true);
    profiler.thread.start();
    return profiler;
  }

  /** Ends the sampling, and gives what it found. Any thread may call it, and more than once. */
  public synchronized Profile stop() {
    stopped = true;
    LockSupport.unpark(thread);
    sampler.close();
    return new Profile(counts, idle);
  }

  private void run() {
    while (!stopped) {
      // A fixed interval could keep in step with a script's timer, and always miss its work.
      LockSupport.parkNanos(
          INTERVAL_NANOS / 2 + ThreadLocalRandom.current().nextLong(INTERVAL_NANOS));
      count(sampler.sample());
    }
  }

  private synchronized void count(CallSampler.@Nullable Sample sample) {
    if (sample == null) {
      idle++;
    } else {
      counts.merge(sample, 1L, Long::sum);
    }
  }
}
