package org.piniontcl.osgi.log;

import java.lang.System.Logger.Level;
import java.util.Locale;
import org.piniontcl.spi.service.ScriptHost;

/**
 * The log under one script's name. Where the framework has no log, the lines go to standard error:
 * the JDK's log is shut before the scripts have stopped.
 */
public record ScriptLog(OsgiLog framework, String name, boolean runsEventLoop)
    implements ScriptHost {

  @Override
  public void log(Level level, String message) {
    // Most layouts leave out the logger's name, so the message has it too.
    String logger = OsgiLog.ROOT + ".script." + name;
    if (framework.logToService(logger, level, name + ": " + message, null)) {
      return;
    }
    if (level == Level.INFO) {
      System.err.println(name + ": " + message);
    } else if (level.getSeverity() > Level.INFO.getSeverity()) {
      System.err.println(name + ": " + level.getName().toLowerCase(Locale.ROOT) + ": " + message);
    }
  }
}
