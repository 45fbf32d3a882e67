package org.piniontcl.itests.api.host;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Callable;

/** How long the tests run: briefly, or at full length in the Maven profile {@code soak}. */
final class Soak {
  static final boolean IS_ON = Boolean.getBoolean("pinion.soak");

  /** For each parser. */
  static final Duration PARSER_RUN = Duration.ofSeconds(Long.getLong("pinion.soak.seconds", 600));

  static final long FIRST_SEED = Long.getLong("pinion.soak.seed", 0);

  /** A wait that only a fault can exhaust, however busy the machine. */
  static final int PATIENCE_SECONDS = 120;

  private Soak() {}

  static void await(String what, Callable<Boolean> condition) throws Exception {
    Instant deadline = Instant.now().plusSeconds(PATIENCE_SECONDS);
    while (!condition.call()) {
      assertTrue(Instant.now().isBefore(deadline), "gave up waiting until " + what);
      Thread.sleep(20);
    }
  }
}
