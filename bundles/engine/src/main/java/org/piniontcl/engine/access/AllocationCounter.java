package org.piniontcl.engine.access;

import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** Counts the bytes that a thread allocates. Loading it is slow, so only a filling heap does. */
final class AllocationCounter {
  static final long UNKNOWN = -1;

  private static final @Nullable Method COUNT = findCount();

  private AllocationCounter() {}

  /** By reflection, since a JVM may lack the module, and a framework need not export it. */
  private static @Nullable Method findCount() {
    try {
      return ClassLoader.getPlatformClassLoader()
          .loadClass("com.sun.management.ThreadMXBean")
          .getMethod("getCurrentThreadAllocatedBytes");
    } catch (ReflectiveOperationException absent) {
      return null;
    }
  }

  /** All that this thread has ever allocated, or {@link #UNKNOWN}. */
  static long ofThisThread() {
    try {
      return COUNT == null ? UNKNOWN : (Long) COUNT.invoke(ManagementFactory.getThreadMXBean());
    } catch (ReflectiveOperationException | RuntimeException | LinkageError unsupported) {
      return UNKNOWN;
    }
  }
}
