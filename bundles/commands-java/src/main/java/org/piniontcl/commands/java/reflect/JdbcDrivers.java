package org.piniontcl.commands.java.reflect;

import java.lang.reflect.InvocationHandler;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/**
 * The JDBC drivers of a class loader. {@code DriverManager} looks for drivers only once in a JVM's
 * life, and keeps them for ever. Its module may be absent, so nothing here names its types.
 */
final class JdbcDrivers {
  static final String MANAGER = "java.sql.DriverManager";

  private static final String DRIVER = "java.sql.Driver";

  /** A broken entry is skipped, but an unreadable list of them would fail without end. */
  private static final int MAX_FAILURES = 100;

  private JdbcDrivers() {}

  /** A driver registers itself when its class is initialised. */
  static void register(ClassLoader loader) throws ClassNotFoundException {
    Iterator<?> drivers = ServiceLoader.load(loader.loadClass(DRIVER), loader).iterator();
    for (int failures = 0; failures < MAX_FAILURES; ) {
      try {
        if (!drivers.hasNext()) {
          return;
        }
        drivers.next();
      } catch (ServiceConfigurationError | LinkageError broken) {
        failures++;
      }
    }
  }

  /** Only a caller from the same loader sees the drivers, or may remove them. */
  static void deregister(ClassLoader loader, InvocationHandler caller) {
    try {
      Class<?> manager = loader.loadClass(MANAGER);
      Object drivers = caller.invoke(null, manager.getMethod("getDrivers"), null);
      for (Object driver : Collections.list((Enumeration<?>) drivers)) {
        if (driver.getClass().getClassLoader() == loader) {
          caller.invoke(
              null,
              manager.getMethod("deregisterDriver", loader.loadClass(DRIVER)),
              new Object[] {driver});
        }
      }
    } catch (Throwable failure) {
      // The interpreter is closing, and a driver that stays costs only memory.
    }
  }
}
