package org.piniontcl.osgi.job;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.piniontcl.spi.interp.InterpInternals;

/** A script service, or an evaluation under way. Any thread may call it. */
public interface Job {
  long id();

  /** A service's name; empty for an evaluation. */
  String name();

  String owner();

  /** One word. */
  String state();

  Duration age();

  Duration cpuTime();

  /** Null while it has none, and once it has ended. */
  @Nullable InterpInternals interp();

  /** Ends it, and tells whether it has ended after a few seconds at most. */
  boolean kill() throws InterruptedException;
}
