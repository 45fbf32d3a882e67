package org.piniontcl.osgi.scripts;

import java.util.List;
import java.util.function.Function;
import org.piniontcl.api.EvalFlag;
import org.piniontcl.api.Extension;
import org.piniontcl.api.Installer;
import org.piniontcl.api.Outcome;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.service.PackageOffers;

/** The contents of a package that a script loads. What the script defined leaves with them. */
record ScriptPackage(String name, String version, Function<InterpInternals, Step> loader)
    implements Extension {

  ScriptPackage(String name, String version, Value script) {
    this(name, version, interp -> Step.eval(script, EvalFlag.GLOBAL, EvalFlag.DIRECT));
  }

  @Override
  public void install(Installer installer) throws TclException {
    InterpInternals internals = InterpInternals.of(installer.interp());
    PackageOffers offers = PackageOffers.of(internals);
    PackageOffers.Watcher outer = offers.watcher();
    Definitions definitions = new Definitions(internals);
    installer.onRemove(() -> remove(internals, definitions));
    offers.setWatcher(definitions);
    try {
      internals.run(loader.apply(internals)).orThrow();
    } finally {
      offers.setWatcher(outer);
      definitions.pause();
    }
  }

  private void remove(InterpInternals internals, Definitions definitions) {
    if (internals.isClosed()) {
      return;
    }
    definitions.delete();
    // The script's own package provide would outlast the offer.
    if (askPackage(internals, "provide").value().toString().equals(version)) {
      askPackage(internals, "forget");
    }
  }

  private Outcome askPackage(InterpInternals internals, String subcommand) {
    return internals.run(
        Step.invoke(ListValue.ofStrings(List.of("::package", subcommand, name)).elements()));
  }
}
