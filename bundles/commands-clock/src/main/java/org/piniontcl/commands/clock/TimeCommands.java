package org.piniontcl.commands.clock;

import java.time.Instant;
import org.piniontcl.api.Default;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.spi.text.Options;

/** The subcommands of {@code clock} that tell the time. */
final class TimeCommands {
  @TclCommand("clock seconds")
  static long seconds() {
    return Math.floorDiv(milliseconds(), 1000);
  }

  @TclCommand("clock milliseconds")
  static long milliseconds() {
    return System.currentTimeMillis();
  }

  @TclCommand("clock microseconds")
  static long microseconds() {
    Instant now = Instant.now();
    return now.getEpochSecond() * 1_000_000 + now.getNano() / 1000;
  }

  @TclCommand(value = "clock clicks", usage = "?-switch?")
  static long clicks(@Default("-microseconds") Value unit) throws TclException {
    return Options.index(unit, "option", "-milliseconds", "-microseconds") == 0
        ? milliseconds()
        : microseconds();
  }
}
