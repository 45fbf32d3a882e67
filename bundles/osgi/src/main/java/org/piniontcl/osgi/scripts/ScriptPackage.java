package org.piniontcl.osgi.scripts;

import java.util.List;
import org.piniontcl.api.EvalFlag;
import org.piniontcl.api.Extension;
import org.piniontcl.api.Installer;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.Core;
import org.piniontcl.api.internal.PackageOffers;
import org.piniontcl.api.internal.value.ListValue;

/** The contents of a package that a script loads. What the script defined leaves with them. */
record ScriptPackage(String name, String version, Value script) implements Extension {
  @Override
  public void install(Installer installer) throws TclException {
    Core core = Core.of(installer.interp());
    PackageOffers offers = PackageOffers.of(core);
    PackageOffers.Watcher outer = offers.watcher();
    Definitions definitions = new Definitions(core);
    installer.onRemove(() -> remove(core, definitions));
    offers.setWatcher(definitions);
    try {
      core.run(Step.eval(script, EvalFlag.GLOBAL, EvalFlag.DIRECT)).orThrow();
    } finally {
      offers.setWatcher(outer);
      definitions.pause();
    }
  }

  private void remove(Core core, Definitions definitions) {
    if (core.isClosed()) {
      return;
    }
    definitions.delete();
    // The script's own package provide would outlast the offer.
    if (askPackage(core, "provide").value().toString().equals(version)) {
      askPackage(core, "forget");
    }
  }

  private Outcome askPackage(Core core, String subcommand) {
    return core.run(
        Step.invoke(ListValue.ofStrings(List.of("::package", subcommand, name)).elements()));
  }
}
