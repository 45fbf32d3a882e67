package org.piniontcl.launcher;

/** The end of the process, as after a signal. What fails because of that is not worth a message. */
final class Termination {
  private Termination() {}

  /** The JVM tells this only by refusing to change its hooks. */
  static boolean isUnderWay() {
    try {
      Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
      return false;
    } catch (IllegalStateException refused) {
      return true;
    }
  }
}
