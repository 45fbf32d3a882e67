package org.piniontcl.tdbc;

import java.util.List;
import org.piniontcl.api.Extension;
import org.piniontcl.api.Installer;
import org.piniontcl.api.Interp;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclCommand;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.tdbc.results.Results;
import org.piniontcl.tdbc.sql.BoundVariables;
import org.piniontcl.tdbc.sql.SqlErrors;

/** The package {@code tdbc}: what all drivers share. */
final class TdbcPackage implements Extension {
  @Override
  public void install(Installer installer) throws TclException {
    installer.commands(new Commands(installer));
    Interp interp = installer.interp();
    ClassScript.evaluate(interp, "tdbc.tcl");
    installer.onRemove(() -> interp.run(Step.invoke(List.of(Value.of("::tdbc::Unload")))));
  }

  private record Commands(Installer installer) {
    @TclCommand(value = "tdbc::tokenize", help = "Splits SQL at bound variables and semicolons")
    static List<String> tokenize(String statement) {
      return BoundVariables.tokenize(statement);
    }

    @TclCommand(value = "tdbc::mapSqlState", help = "Names the class of an SQL state")
    static String mapSqlState(String sqlstate) {
      return SqlErrors.classOf(sqlstate);
    }

    /** Makes an empty result set for a driver to fill. */
    @TclCommand("tdbc::Results")
    void results(String name) {
      installer.createHandle(name, new Results());
    }
  }
}
