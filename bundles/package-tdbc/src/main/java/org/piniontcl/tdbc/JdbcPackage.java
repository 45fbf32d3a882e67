package org.piniontcl.tdbc;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.piniontcl.api.Default;
import org.piniontcl.api.Extension;
import org.piniontcl.api.Installer;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Option;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.tdbc.drivers.Connector;
import org.piniontcl.tdbc.drivers.Target;
import org.piniontcl.tdbc.jdbc.ConnectionHandle;
import org.piniontcl.tdbc.jdbc.Session;

/** The package {@code tdbc::jdbc}. */
record JdbcPackage(Map<List<Path>, ClassLoader> driverLoaders) implements Extension {
  @Override
  public void install(Installer installer) throws TclException {
    installer.commands(new Commands(installer, new Connector(driverLoaders)));
    installer.onRemove(() -> deleteNamespace(installer.interp()));
    ClassScript.evaluate(installer.interp(), "jdbc.tcl");
  }

  /** The classes go with it, and their objects. No script could do this during a cancel. */
  private static void deleteNamespace(Interp interp) {
    try {
      interp.deleteNamespace("::tdbc::jdbc");
    } catch (TclException gone) {
      // A script has deleted it, or the interpreter is closed.
    }
  }

  private record Commands(Installer installer, Connector connector) {
    @TclCommand("tdbc::jdbc::Connect")
    void connect(
        Interp interp,
        String name,
        String url,
        @Option("-datasource") @Default("") String dataSource,
        @Option("-driver") @Default("") String driver,
        @Option("-user") Optional<String> user,
        @Option("-password") Optional<String> password,
        @Option("-properties") @Default("") Map<String, String> properties)
        throws TclException {
      Properties all = new Properties();
      all.putAll(properties);
      user.ifPresent(given -> all.setProperty("user", given));
      password.ifPresent(given -> all.setProperty("password", given));
      Target target = new Target(url, dataSource, driver, all);
      Session session = Session.open(interp, connector, target);
      installer.createHandle(name, new ConnectionHandle(installer, session));
    }
  }
}
