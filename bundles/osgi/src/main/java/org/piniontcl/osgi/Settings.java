package org.piniontcl.osgi;

import java.lang.System.Logger.Level;
import java.util.Map;

/** The configuration {@value #PID}. A limit of 0 and an empty text mean that there is none. */
record Settings(
    long timeLimit,
    long commandLimit,
    int recursionLimit,
    long updateGrace,
    String startupFile,
    String startupScript) {
  static final String PID = "org.piniontcl";

  static Settings of(Map<String, ?> properties) {
    return new Settings(
        limit(properties, "limit.time"),
        limit(properties, "limit.commands"),
        (int) Math.min(limit(properties, "limit.recursion"), Integer.MAX_VALUE),
        limit(properties, "update.grace"),
        text(properties, "startup.file").strip(),
        text(properties, "startup.script"));
  }

  static void warn(String message) {
    System.getLogger("org.piniontcl").log(Level.WARNING, message);
  }

  private static long limit(Map<String, ?> properties, String key) {
    String text = text(properties, key).strip();
    if (text.isEmpty()) {
      return 0;
    }
    if (text.matches("[0-9]{1,18}")) {
      return Long.parseLong(text);
    }
    warn(key + " in " + PID + " is ignored: expected a whole number but got \"" + text + "\"");
    return 0;
  }

  private static String text(Map<String, ?> properties, String key) {
    Object value = properties.get(key);
    return value == null ? "" : value.toString();
  }
}
