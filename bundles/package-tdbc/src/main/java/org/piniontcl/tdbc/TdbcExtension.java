package org.piniontcl.tdbc;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.piniontcl.api.Extension;
import org.piniontcl.api.Installer;

/** Offers the packages. */
public final class TdbcExtension implements Extension {
  /** Shared by all interpreters, since a driver's classes hold its databases in memory. */
  private final Map<List<Path>, ClassLoader> driverLoaders = new ConcurrentHashMap<>();

  @Override
  public void install(Installer installer) {
    installer.providePackage("tdbc", "1.1.13", new TdbcPackage());
    installer.providePackage("tdbc::jdbc", "1.0", new JdbcPackage(driverLoaders));
  }
}
