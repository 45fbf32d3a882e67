package org.piniontcl.thread.model;

import java.security.AccessController;
import java.security.PrivilegedAction;

/**
 * Makes the Java threads of one family. They outlive the call that asks for them, so they inherit
 * nothing from it that could keep a shell command's streams or a bundle's classes.
 */
final class JavaThreads {
  private static final long STACK_BYTES = 8L << 20;

  private final ClassLoader contextLoader = applicationLoader();

  /**
   * On a class path, the context loader is where scripts find the application's classes and JDBC
   * drivers. One that is not below this package's, such as a bundle's, may leave before the family.
   */
  private static ClassLoader applicationLoader() {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    for (ClassLoader loader = context; loader != null; loader = loader.getParent()) {
      if (loader == JavaThreads.class.getClassLoader()) {
        return context;
      }
    }
    return ClassLoader.getSystemClassLoader();
  }

  /** Before Java 24, a new thread keeps the loader of each class on an unprivileged stack. */
  @SuppressWarnings("removal")
  Thread create(String name, Runnable work) {
    PrivilegedAction<Thread> creation = () -> new Thread(null, work, name, STACK_BYTES, false);
    Thread thread = AccessController.doPrivileged(creation);
    thread.setDaemon(true);
    thread.setContextClassLoader(contextLoader);
    return thread;
  }
}
