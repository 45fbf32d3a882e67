package org.piniontcl.tdbc.drivers;

import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** The drivers of one class loader. {@code DriverManager} would hide them from this bundle. */
final class LoaderDrivers {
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

  private static List<Driver> listed(ClassLoader loader) {
    List<Driver> drivers = new ArrayList<>();
    try {
      ServiceLoader.load(Driver.class, loader).forEach(drivers::add);
    } catch (ServiceConfigurationError | LinkageError broken) {
      System.getLogger("org.piniontcl")
          .log(System.Logger.Level.WARNING, "cannot load a JDBC driver: " + broken);
    }
    return drivers;
  }

  private static List<Driver> named(ClassLoader loader, Target target) throws SQLException {
    try {
      Class<?> type = Class.forName(target.driver(), false, loader);
      return List.of(type.asSubclass(Driver.class).getConstructor().newInstance());
    } catch (ClassNotFoundException elsewhere) {
      return List.of();
    } catch (ReflectiveOperationException | ClassCastException | LinkageError e) {
      throw new SQLException(
          "cannot use \"" + target.driver() + "\" as a JDBC driver: " + e,
          Connector.CANNOT_CONNECT);
    }
  }
}
