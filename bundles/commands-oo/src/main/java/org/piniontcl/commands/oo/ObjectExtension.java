package org.piniontcl.commands.oo;

import java.util.List;
import org.piniontcl.api.Installer;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.Core;
import org.piniontcl.api.internal.PackageOffers;
import org.piniontcl.api.internal.StandardExtension;

/** Installs TclOO. When it leaves, so do all objects. */
public final class ObjectExtension implements StandardExtension {
  private static final String VERSION = "1.3";
  private static final String PATCH_LEVEL = VERSION + ".1";

  @Override
  public void install(Installer installer) throws TclException {
    Core core = Core.of(installer.interp());
    Entrances entrances = new Entrances(core);
    installer.onRemove(entrances);
    entrances.install();
    core.globalFrame().variable("::oo::version").set(Value.of(VERSION));
    core.globalFrame().variable("::oo::patchlevel").set(Value.of(PATCH_LEVEL));
    for (String name : List.of("tcl::oo", "TclOO")) {
      PackageOffers.Offer offer = PackageOffers.Offer.present(name, PATCH_LEVEL);
      PackageOffers.of(core).add(offer);
      installer.onRemove(new Withdrawal(core, offer));
    }
  }

  /** Not a lambda, because linking one would slow every start-up. */
  private record Withdrawal(Core core, PackageOffers.Offer offer) implements Runnable {
    @Override
    public void run() {
      PackageOffers.of(core).remove(offer);
    }
  }
}
