package org.piniontcl.osgi;

import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.log.Logger;
import org.osgi.service.log.LoggerFactory;
import org.piniontcl.spi.host.FaultLog;

/** Sends faults to the OSGi log, or to the JDK's while the framework has none. */
final class OsgiLog implements FaultLog {
  /** By name, because the package is imported only once there is a log. */
  private static final String FACTORY = "org.osgi.service.log.LoggerFactory";

  private final BundleContext context;

  OsgiLog(BundleContext context) {
    this.context = context;
  }

  @Override
  public void log(String message, @Nullable Throwable cause, boolean reported) {
    if (!logToService(message, cause)) {
      FaultLog.system().log(message, cause, reported);
    }
  }

  private boolean logToService(String message, @Nullable Throwable cause) {
    try {
      ServiceReference<?> reference = context.getServiceReference(FACTORY);
      Object factory = reference == null ? null : context.getService(reference);
      if (factory == null) {
        return false;
      }
      try {
        Service.log(factory, message, cause);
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
    static void log(Object factory, String message, @Nullable Throwable cause) {
      Logger logger = ((LoggerFactory) factory).getLogger("org.piniontcl");
      if (cause == null) {
        logger.error("{}", message);
      } else {
        logger.error("{}", message, cause);
      }
    }
  }
}
