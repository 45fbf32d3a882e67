package org.piniontcl.commands.core.interp;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.spi.interp.Limiter;

/** The limits on one interpreter's commands and time. */
final class Limits implements Limiter {
  private static final int TIME_GRANULARITY = 10;

  final Limit commands = new Limit(1);
  final Limit time = new Limit(TIME_GRANULARITY);

  private final Node node;
  private long ticks;
  private @Nullable CompletableFuture<Boolean> alarm;
  private volatile boolean alarmRang;

  Limits(Node node) {
    this.node = node;
  }

  /** A limited interpreter gains nothing by making a child: that may run no commands at all. */
  void inherit(Limits parent) {
    if (parent.commands.isSet()) {
      commands.setBound(0);
      commands.granularity = parent.commands.granularity;
    }
    if (parent.time.isSet()) {
      time.setBound(parent.time.bound);
      time.granularity = parent.time.granularity;
    }
    if (commands.isSet() || time.isSet()) {
      apply();
    }
  }

  /** Puts the limits in force, after any change. */
  void apply() {
    node.interp.setLimiter(commands.isSet() || time.isSet() ? this : null);
    cancelAlarm();
    if (time.isSet()) {
      long delay = Math.max(0, time.bound - System.currentTimeMillis());
      CompletableFuture<Boolean> timer = new CompletableFuture<>();
      var unused =
          timer
              .completeOnTimeout(true, Math.max(delay, delay + 2), TimeUnit.MILLISECONDS)
              .thenRunAsync(this::ring);
      alarm = timer;
      alarmRang |= delay == 0;
    }
  }

  /** An interpreter that waits reaches no safe point unless something is posted to it. */
  private void ring() {
    alarmRang = true;
    node.interp.post(() -> {});
  }

  void clear() {
    cancelAlarm();
    if (commands.isSet() || time.isSet()) {
      commands.setBound(Limit.NONE);
      time.setBound(Limit.NONE);
      node.interp.setLimiter(null);
    }
  }

  private void cancelAlarm() {
    alarmRang = false;
    if (alarm != null) {
      alarm.cancel(false);
      alarm = null;
    }
  }

  @Override
  public void check() throws TclException {
    ticks++;
    if (commands.isDue(ticks) && commands.refuses(node.interp.introspection().commandCount())) {
      throw new TclException("command count limit exceeded", "TCL", "LIMIT", "COMMANDS");
    }
    // Without a limit on commands few safe points come here, so the alarm decides.
    if ((alarmRang || time.isDue(ticks)) && time.refuses(System.currentTimeMillis())) {
      throw new TclException("time limit exceeded", "TCL", "LIMIT", "TIME");
    }
  }

  @Override
  public boolean isExceeded() {
    return commands.isExceeded() || time.isExceeded();
  }

  @Override
  public boolean countsCommands() {
    return commands.isSet();
  }

  @Override
  public boolean isDue() {
    return commands.isSet() || alarmRang || time.isExceeded();
  }
}
