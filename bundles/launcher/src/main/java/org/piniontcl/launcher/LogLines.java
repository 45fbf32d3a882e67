package org.piniontcl.launcher;

import java.util.logging.Formatter;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Shows a logged fault, such as a bundle that does not start, without its Java stack. */
final class LogLines extends Formatter {
  /** Does nothing if the user has configured the log, or asked for the stacks. */
  static void install() {
    if (System.getProperty("java.util.logging.config.file") == null
        && !Boolean.getBoolean("pinion.javaTraces")) {
      for (Handler handler : Logger.getLogger("").getHandlers()) {
        handler.setFormatter(new LogLines());
      }
    }
  }

  @Override
  public String format(LogRecord entry) {
    Throwable cause = entry.getThrown();
    return "pinion: " + formatMessage(entry) + (cause == null ? "" : ": " + cause) + "\n";
  }
}
