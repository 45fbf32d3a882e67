package org.piniontcl.tdbc.drivers;

import java.lang.reflect.InvocationTargetException;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.AllServiceListener;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceEvent;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.framework.wiring.BundleWiring;
import org.piniontcl.tdbc.sql.SqlErrors;

/** Connects through the services and bundles of an OSGi framework. */
final class FrameworkDrivers {
  /** Called by reflection, so that its package may arrive after this bundle has been resolved. */
  private static final String FACTORY = "org.osgi.service.jdbc.DataSourceFactory";

  private final BundleContext context =
      FrameworkUtil.getBundle(FrameworkDrivers.class).getBundleContext();
  private final Target target;
  private final Runnable onLoss;

  private interface ServiceUse {
    @Nullable Connection connect(Object service) throws SQLException;
  }

  FrameworkDrivers(Target target, Runnable onLoss) {
    this.target = target;
    this.onLoss = onLoss;
  }

  static boolean isAvailable() {
    Bundle own = FrameworkUtil.getBundle(FrameworkDrivers.class);
    return own != null && own.getBundleContext() != null;
  }

  /** Null if nothing in the framework is for the target's URL. */
  @Nullable Link connect() throws SQLException {
    if (!target.dataSource().isEmpty()) {
      String filter = filter(target.dataSource(), "osgi.jndi.service.name", "dataSourceName");
      Link link = byService(DataSource.class.getName(), filter, this::fromDataSource);
      if (link == null) {
        throw new SQLException(
            "no DataSource service \"" + target.dataSource() + "\"", Connector.CANNOT_CONNECT);
      }
      return link;
    }
    Link link =
        target.driver().isEmpty()
            ? byService(FACTORY, null, this::fromFactoryForUrl)
            : byService(
                FACTORY,
                filter(target.driver(), "osgi.jdbc.driver.class", "osgi.jdbc.driver.name"),
                this::fromFactory);
    return link != null ? link : byBundle();
  }

  private static String filter(String nameOrFilter, String key, String otherKey) {
    if (nameOrFilter.startsWith("(")) {
      return nameOrFilter;
    }
    String name = nameOrFilter.replaceAll("[\\\\*()]", "\\\\$0");
    return "(|(" + key + "=" + name + ")(" + otherKey + "=" + name + "))";
  }

  private Connection fromDataSource(Object service) throws SQLException {
    String user = target.properties().getProperty("user");
    return user == null
        ? ((DataSource) service).getConnection()
        : ((DataSource) service).getConnection(user, target.properties().getProperty("password"));
  }

  private Connection fromFactory(Object factory) throws SQLException {
    Properties properties = (Properties) target.properties().clone();
    properties.setProperty("url", target.url());
    return ((DataSource) call(factory, "createDataSource", properties)).getConnection();
  }

  private @Nullable Connection fromFactoryForUrl(Object factory) throws SQLException {
    Driver driver;
    try {
      driver = (Driver) call(factory, "createDriver", new Properties());
    } catch (SQLException hasNoDriver) {
      return null;
    }
    return driver != null && driver.acceptsURL(target.url())
        ? driver.connect(target.url(), target.properties())
        : null;
  }

  private static Object call(Object factory, String method, Properties properties)
      throws SQLException {
    try {
      return Class.forName(FACTORY, false, factory.getClass().getClassLoader())
          .getMethod(method, Properties.class)
          .invoke(factory, properties);
    } catch (ReflectiveOperationException e) {
      Throwable cause = e instanceof InvocationTargetException ? e.getCause() : e;
      throw cause instanceof SQLException own
          ? own
          : new SQLException(
              "a DataSourceFactory failed: " + SqlErrors.reasonOf(e), Connector.CANNOT_CONNECT);
    }
  }

  private @Nullable Link byService(String type, @Nullable String filter, ServiceUse use)
      throws SQLException {
    for (ServiceReference<?> reference : bestFirst(type, filter)) {
      Object service = context.getService(reference);
      Connection connection = null;
      try {
        connection = service == null ? null : use.connect(service);
      } finally {
        if (connection == null) {
          context.ungetService(reference);
        }
      }
      if (connection != null) {
        return watch(connection, reference);
      }
    }
    return null;
  }

  private List<ServiceReference<?>> bestFirst(String type, @Nullable String filter)
      throws SQLException {
    try {
      ServiceReference<?>[] found = context.getAllServiceReferences(type, filter);
      return found == null
          ? List.of()
          : Stream.of(found).sorted(Comparator.reverseOrder()).toList();
    } catch (InvalidSyntaxException e) {
      throw new SQLException("bad filter \"" + filter + "\"", Connector.CANNOT_CONNECT, e);
    }
  }

  private @Nullable Link byBundle() throws SQLException {
    for (Bundle bundle : context.getBundles()) {
      BundleWiring wiring = bundle.adapt(BundleWiring.class);
      ClassLoader loader =
          wiring == null || bundle.getEntry("META-INF/services/java.sql.Driver") == null
              ? null
              : wiring.getClassLoader();
      Connection connection = loader == null ? null : LoaderDrivers.connect(loader, target);
      if (connection != null) {
        return watch(connection, bundle);
      }
    }
    return null;
  }

  private Link watch(Connection connection, ServiceReference<?> service) {
    AllServiceListener listener =
        event -> {
          if (event.getType() == ServiceEvent.UNREGISTERING
              && event.getServiceReference().equals(service)) {
            onLoss.run();
          }
        };
    context.addServiceListener(listener);
    return new Link(
        connection,
        unlessStopped(
            () -> {
              context.removeServiceListener(listener);
              context.ungetService(service);
            }));
  }

  private Link watch(Connection connection, Bundle bundle) {
    int leaving = BundleEvent.STOPPING | BundleEvent.UNRESOLVED | BundleEvent.UNINSTALLED;
    SynchronousBundleListener listener =
        event -> {
          if ((event.getType() & leaving) != 0 && event.getBundle().equals(bundle)) {
            onLoss.run();
          }
        };
    context.addBundleListener(listener);
    return new Link(connection, unlessStopped(() -> context.removeBundleListener(listener)));
  }

  private static Runnable unlessStopped(Runnable release) {
    return () -> {
      try {
        release.run();
      } catch (IllegalStateException stopped) {
        // The framework has released all that this bundle held.
      }
    };
  }
}
