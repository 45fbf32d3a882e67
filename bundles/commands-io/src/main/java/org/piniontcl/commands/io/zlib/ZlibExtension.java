package org.piniontcl.commands.io.zlib;

import org.piniontcl.api.Installer;
import org.piniontcl.spi.catalog.StandardExtension;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.service.PackageOffers;

/** Installs {@code zlib}, and the package {@code tcl::zlib} that tells of it. */
public final class ZlibExtension implements StandardExtension {
  @Override
  public void install(Installer installer) {
    installer.commands(new ZlibCommands());
    PackageOffers offers = PackageOffers.of(InterpInternals.of(installer.interp()));
    PackageOffers.Offer offer = PackageOffers.Offer.present("tcl::zlib", "2.0.1");
    offers.add(offer);
    installer.onRemove(new Withdrawal(offers, offer));
  }

  /** Not a lambda, which would cost every start-up its linking. */
  private record Withdrawal(PackageOffers offers, PackageOffers.Offer offer) implements Runnable {
    @Override
    public void run() {
      offers.remove(offer);
    }
  }
}
