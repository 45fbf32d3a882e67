package org.piniontcl.posix;

/** Starts threads that keep neither the JVM nor their starter's context alive. */
final class Daemons {
  private static final long STACK_BYTES = 256 << 10;

  private Daemons() {}

  static void start(String name, Runnable work) {
    Thread thread = new Thread(null, work, name, STACK_BYTES, false);
    thread.setDaemon(true);
    thread.setContextClassLoader(null);
    thread.start();
  }
}
