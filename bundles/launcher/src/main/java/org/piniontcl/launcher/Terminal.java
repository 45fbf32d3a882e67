package org.piniontcl.launcher;

/** Tells whether a person is typing. */
final class Terminal {
  private Terminal() {}

  /** The start script knows; Java can only tell whether input and output are both a terminal. */
  static boolean isStandardInput() {
    String known = System.getProperty("pinion.terminal");
    return known != null ? Boolean.parseBoolean(known) : System.console() != null;
  }
}
