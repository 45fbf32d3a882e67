package org.piniontcl.commands.io.event;

import java.io.IOException;
import java.nio.channels.Selector;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The selectors behind an event loop, which are opened when a socket first needs them. */
final class Poller {
  private @Nullable Selector watched;

  /** For one blocked operation, which the readiness of other sockets must not wake. */
  private @Nullable Selector single;

  private long round;

  Selector watched() throws IOException {
    if (watched == null) {
      watched = Selector.open();
    }
    return watched;
  }

  Selector single() throws IOException {
    if (single == null) {
      single = Selector.open();
    }
    return single;
  }

  /** Counts the polls: what an earlier one found no longer holds. */
  long round() {
    return round;
  }

  /** Finds out which sockets are ready, and sleeps for up to this long if none is. */
  void poll(Sleeper sleeper, long nanos) throws IOException {
    round++;
    if (watched != null && !watched.keys().isEmpty()) {
      sleeper.select(watched, nanos, key -> ((Readiness) key.attachment()).found(key.readyOps()));
    } else if (nanos > 0) {
      sleeper.sleep(nanos);
    }
  }

  void close() {
    for (Selector selector : Arrays.asList(watched, single)) {
      try {
        if (selector != null) {
          selector.close();
        }
      } catch (IOException failure) {
        // Nothing is lost with a selector, and no one is left to tell.
      }
    }
  }
}
