package org.piniontcl.commands.java.osgi;

import java.lang.System.Logger.Level;
import java.util.Locale;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.service.ScriptHost;

/** {@code osgi::log}. */
final class LogCommand {
  @TclCommand("::osgi::log")
  void write(InterpInternals interp, String level, String message) throws TclException {
    log(interp, levelNamed(level), message);
  }

  static void log(InterpInternals interp, Level level, String message) {
    ScriptHost host = ScriptHost.of(interp);
    if (host != null) {
      host.log(level, message);
    } else {
      System.getLogger("org.piniontcl").log(level, message);
    }
  }

  /** Logs spell their levels in capitals, and {@code warning} in two ways. */
  private static Level levelNamed(String name) throws TclException {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "trace" -> Level.TRACE;
      case "debug" -> Level.DEBUG;
      case "info" -> Level.INFO;
      case "warn", "warning" -> Level.WARNING;
      case "error" -> Level.ERROR;
      default ->
          throw new TclException(
              "bad level \"" + name + "\": must be trace, debug, info, warn, or error",
              "TCL",
              "LOOKUP",
              "INDEX",
              "level",
              name);
    };
  }
}
