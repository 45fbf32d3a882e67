package org.piniontcl.commands.core.interp;

import java.util.LinkedHashMap;
import java.util.Map;
import org.piniontcl.api.EvalFlag;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.Value;
import org.piniontcl.spi.service.Events;

/** A bound on something that only grows: the count of commands, or the time in milliseconds. */
final class Limit {
  static final long NONE = -1;

  long bound = NONE;
  int granularity;

  /** The script that each interpreter wants run in itself when the bound is passed. */
  final Map<Node, Value> handlers = new LinkedHashMap<>();

  private boolean exceeded;
  private boolean handling;

  Limit(int granularity) {
    this.granularity = granularity;
  }

  boolean isSet() {
    return bound != NONE;
  }

  boolean isExceeded() {
    return exceeded;
  }

  void setBound(long newBound) {
    bound = newBound;
    exceeded = false;
  }

  boolean isDue(long tick) {
    return isSet() && (exceeded || tick % granularity == 0);
  }

  /** Whether the amount is beyond the bound, even after the handlers had their say. */
  boolean refuses(long amount) {
    if (!isSet() || amount <= bound) {
      return false;
    }
    if (!handling) {
      handling = true;
      try {
        new LinkedHashMap<>(handlers).forEach(Limit::handle);
      } finally {
        handling = false;
      }
    }
    exceeded = isSet() && amount > bound;
    return exceeded;
  }

  private static void handle(Node owner, Value script) {
    if (owner.isDeleted()) {
      return;
    }
    Outcome outcome = owner.interp.run(Step.eval(script, EvalFlag.GLOBAL));
    Events events = owner.interp.service(Events.class);
    if (!outcome.isOk() && events != null && !owner.isDeleted()) {
      events.backgroundError(outcome);
    }
  }
}
