package org.piniontcl.tdbc.drivers;

import java.lang.reflect.InvocationTargetException;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.piniontcl.tdbc.sql.SqlErrors;

/** The drivers of one class loader. {@code DriverManager} would hide them from this bundle. */
final class LoaderDrivers {
  /** {@code ServiceLoader} goes on after most failures, but may repeat some for ever. */
  private static final int MOST_FAILURES = 20;

  private LoaderDrivers() {}

  /** Null if none of them is for the target. */
  static @Nullable Connection connect(ClassLoader loader, Target target) throws SQLException {
    for (Driver driver : target.driver().isEmpty() ? listed(loader) : named(loader, target)) {
      if (driver.acceptsURL(target.url())) {
        return driver.connect(target.url(), target.properties());
      }
    }
    return null;
  }

  /** One that cannot be loaded must not hide those that are listed after it. */
  private static List<Driver> listed(ClassLoader loader) {
    List<Driver> drivers = new ArrayList<>();
    Iterator<Driver> each = ServiceLoader.load(Driver.class, loader).iterator();
    for (int failures = 0; failures < MOST_FAILURES; ) {
      try {
        if (!each.hasNext()) {
          break;
        }
        drivers.add(each.next());
      } catch (ServiceConfigurationError | LinkageError broken) {
        failures++;
        System.getLogger("org.piniontcl")
            .log(System.Logger.Level.WARNING, "cannot load a JDBC driver: " + broken.getMessage());
      }
    }
    return drivers;
  }

  private static List<Driver> named(ClassLoader loader, Target target) throws SQLException {
    try {
      Class<?> type = Class.forName(target.driver(), false, loader);
      if (!Driver.class.isAssignableFrom(type)) {
        throw unusable(target, "it is another kind of class");
      }
      return List.of((Driver) type.getConstructor().newInstance());
    } catch (ClassNotFoundException elsewhere) {
      return List.of();
    } catch (InvocationTargetException | ExceptionInInitializerError e) {
      throw unusable(target, SqlErrors.reasonOf(e));
    } catch (ReflectiveOperationException e) {
      throw unusable(target, "it has no public constructor without parameters");
    } catch (LinkageError e) {
      throw unusable(target, "it needs what cannot be loaded: " + e.getMessage());
    }
  }

  private static SQLException unusable(Target target, String reason) {
    return new SQLException(
        "cannot use \"" + target.driver() + "\" as a JDBC driver: " + reason,
        Connector.CANNOT_CONNECT);
  }
}
