package org.piniontcl.osgi.log;

import java.lang.System.Logger.Level;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.log.Logger;
import org.osgi.service.log.LoggerFactory;
import org.piniontcl.spi.host.FaultLog;

/** Pinion's own messages: to the OSGi log, or to the JDK's while the framework has none. */
public final class OsgiLog implements FaultLog {
  static final String ROOT = "org.piniontcl";

  /** By name, because the package is imported only once there is a log. */
  private static final String FACTORY = "org.osgi.service.log.LoggerFactory";

  private final BundleContext context;

  public OsgiLog(BundleContext context) {
    this.context = context;
  }

  @Override
  public void log(String message, @Nullable Throwable cause, boolean reported) {
    if (!logToService(ROOT, Level.ERROR, message, cause)) {
      FaultLog.system().log(message, cause, reported);
    }
  }

  public void log(Level level, String message) {
    if (!logToService(ROOT, level, message, null)) {
      System.getLogger(ROOT).log(level, message);
    }
  }

  /** Tells whether there is such a service. */
  boolean logToService(String name, Level level, String message, @Nullable Throwable cause) {
    try {
      ServiceReference<?> reference = context.getServiceReference(FACTORY);
      Object factory = reference == null ? null : context.getService(reference);
      if (factory == null) {
        return false;
      }
      try {
        Service.log(factory, name, level, message, cause);
        return true;
      } finally {
        context.ungetService(reference);
      }
    } catch (RuntimeException | LinkageError stoppedOrUnwired) {
      return false;
    }
  }

  /** The only class that needs the log's package. */
  private static final class Service {
    static void log(
        Object factory, String name, Level level, String message, @Nullable Throwable cause) {
      Logger logger = ((LoggerFactory) factory).getLogger(name);
      if (cause != null) {
        logger.error("{}", message, cause);
        return;
      }
      switch (level) {
        case ERROR -> logger.error("{}", message);
        case WARNING -> logger.warn("{}", message);
        case INFO -> logger.info("{}", message);
        case DEBUG -> logger.debug("{}", message);
        default -> logger.trace("{}", message);
      }
    }
  }
}
