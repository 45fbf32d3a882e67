package org.piniontcl.commands.oo;

import java.util.List;
import org.piniontcl.api.Installer;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.spi.catalog.StandardExtension;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.service.PackageOffers;

/** Installs TclOO. When it leaves, so do all objects. */
public final class ObjectExtension implements StandardExtension {
  private static final String VERSION = "1.3";
  private static final String PATCH_LEVEL = VERSION + ".1";

  @Override
  public void install(Installer installer) throws TclException {
    InterpInternals internals = InterpInternals.of(installer.interp());
    LazyOoCommands commands = new LazyOoCommands(internals);
    installer.onRemove(commands);
    commands.install();
    internals.globalFrame().variable("::oo::version").set(Value.of(VERSION));
    internals.globalFrame().variable("::oo::patchlevel").set(Value.of(PATCH_LEVEL));
    for (String name : List.of("tcl::oo", "TclOO")) {
      PackageOffers.Offer offer = PackageOffers.Offer.present(name, PATCH_LEVEL);
      PackageOffers.of(internals).add(offer);
      installer.onRemove(new Withdrawal(internals, offer));
    }
  }

  /** Not a lambda, because linking one would slow every start-up. */
  private record Withdrawal(InterpInternals internals, PackageOffers.Offer offer)
      implements Runnable {
    @Override
    public void run() {
      PackageOffers.of(internals).remove(offer);
    }
  }
}
