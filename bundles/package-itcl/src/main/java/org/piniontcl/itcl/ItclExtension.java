package org.piniontcl.itcl;

import java.util.List;
import org.piniontcl.api.Extension;
import org.piniontcl.api.Installer;
import org.piniontcl.api.TclException;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.service.PackageOffers;

/**
 * Offers Itcl under both of its names. A safe interpreter cannot require it, unless a trusted one
 * has put it there with {@code load}. There are no lambdas here, since linking one would slow every
 * start-up.
 */
public final class ItclExtension implements Extension {
  static final String VERSION = "4.3";
  static final String PATCH_LEVEL = VERSION + ".8";

  private static final String NAME = "Itcl";
  private static final List<String> NAMES = List.of(NAME, "itcl");

  @Override
  public boolean isSafe() {
    return true;
  }

  @Override
  public void install(Installer installer) {
    Offering offering = new Offering(installer);
    offering.offers.setStaticLibrary(NAME, offering);
    installer.onRemove(offering);
    if (!installer.interp().isSafe()) {
      offering.offer();
    }
  }

  /** Itcl in one interpreter. Running it withdraws the library from {@code load}. */
  private static final class Offering implements Extension, PackageOffers.Loader, Runnable {
    private final Installer installer;
    private final PackageOffers offers;
    private boolean offered;
    private boolean installed;

    Offering(Installer installer) {
      this.installer = installer;
      this.offers = PackageOffers.of(InterpInternals.of(installer.interp()));
    }

    void offer() {
      if (!offered) {
        offered = true;
        for (String name : NAMES) {
          installer.providePackage(name, PATCH_LEVEL, this);
        }
      }
    }

    @Override
    public void load() throws TclException {
      offer();
      installer.interp().eval("::package require " + NAME);
    }

    /** Whichever name is required first installs the contents, and makes both names present. */
    @Override
    public void install(Installer contents) throws TclException {
      if (installed) {
        return;
      }
      installed = true;
      contents.onRemove(() -> installed = false);
      ItclPackage.install(contents);
      for (String name : NAMES) {
        PackageOffers.Offer present = PackageOffers.Offer.present(name, PATCH_LEVEL);
        offers.add(present);
        contents.onRemove(() -> offers.remove(present));
      }
    }

    @Override
    public void run() {
      offers.setStaticLibrary(NAME, null);
    }
  }
}
