package org.piniontcl.sqlite;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.piniontcl.api.EvalFlag;
import org.piniontcl.api.Extension;
import org.piniontcl.api.Installer;
import org.piniontcl.api.Interp;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.sqlite.database.Database;
import org.piniontcl.sqlite.database.ErrorCodes;
import org.piniontcl.sqlite.database.Location;

/** The package {@code tdbc::sqlite3}, whose classes are in {@code driver.tcl}. */
final class TdbcDriverPackage implements Extension {
  @Override
  public void install(Installer installer) throws TclException {
    Interp interp = installer.interp();
    installer.commands(new Opener(installer, new OpenDatabases(installer)));
    installer.onRemove(() -> deleteNamespace(interp));
    interp.eval(script(), EvalFlag.GLOBAL);
  }

  /** The classes go with it, and their objects. No script could do this during a cancel. */
  private static void deleteNamespace(Interp interp) {
    try {
      interp.deleteNamespace("::tdbc::sqlite3");
    } catch (TclException gone) {
      // A script has deleted it, or the interpreter is closed.
    }
  }

  private static String script() throws TclException {
    try (InputStream in = TdbcDriverPackage.class.getResourceAsStream("driver.tcl")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new TclException("cannot read the script of tdbc::sqlite3: " + e.getMessage());
    }
  }

  private record Opener(Installer installer, OpenDatabases databases) {
    /** Makes the commands {@code db} and {@code driver} in a connection's namespace. */
    @TclCommand("tdbc::sqlite3::Open")
    void open(String namespace, String file) throws TclException {
      Database database = databases.open(namespace + "::db", Location.of(file), ErrorCodes.TDBC);
      installer.createHandle(namespace + "::driver", new TdbcDriverHandle(database));
    }
  }
}
