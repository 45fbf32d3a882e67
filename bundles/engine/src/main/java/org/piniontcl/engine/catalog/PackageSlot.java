package org.piniontcl.engine.catalog;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Extension;
import org.piniontcl.api.TclException;
import org.piniontcl.api.internal.Core;
import org.piniontcl.api.internal.PackageOffers;

/**
 * A package's name. Once a script has required the package, its contents follow the offers without
 * another {@code package require}: of the same version where there is one, else of any.
 */
final class PackageSlot extends Slot<PackageSlot.Release> {
  private final Core core;
  private final String name;
  private final List<PackageOffers.Offer> published = new ArrayList<>();
  private @Nullable String requiredVersion;
  private @Nullable Offer<Release> loaded;
  private @Nullable Installation contents;

  record Release(String version, Extension contents) {}

  PackageSlot(Core core, String name) {
    this.core = core;
    this.name = name;
  }

  @Override
  void refresh() throws TclException {
    publish();
    if (requiredVersion != null) {
      Offer<Release> sameVersion = winnerOf(requiredVersion);
      Offer<Release> wanted = sameVersion != null ? sameVersion : winner();
      if (wanted != loaded) {
        load(wanted, false);
      }
    }
  }

  private void publish() {
    PackageOffers known = PackageOffers.of(core);
    published.forEach(known::remove);
    published.clear();
    for (Offer<Release> offer : offers()) {
      String version = offer.content().version();
      if (offer == winnerOf(version)) {
        published.add(new PackageOffers.Offer(name, version, () -> require(version)));
      }
    }
    published.forEach(known::add);
  }

  private void require(String version) throws TclException {
    Offer<Release> offer = winnerOf(version);
    if (offer == null) {
      throw new TclException("can't find package " + name, "TCL", "PACKAGE", "UNFOUND");
    }
    requiredVersion = null;
    load(offer, true);
    requiredVersion = version;
    // The offers may have changed while the contents ran scripts.
    refresh();
  }

  private void load(@Nullable Offer<Release> offer, boolean askedFor) throws TclException {
    Installation old = contents;
    contents = null;
    loaded = offer;
    if (old != null) {
      old.remove();
    }
    if (offer != null) {
      contents = offer.owner().installPackage(offer.content().contents(), askedFor);
    }
  }

  private @Nullable Offer<Release> winnerOf(String version) {
    return winnerAmong(release -> release.version().equals(version));
  }
}
