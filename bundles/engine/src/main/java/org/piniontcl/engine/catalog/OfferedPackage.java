package org.piniontcl.engine.catalog;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Extension;
import org.piniontcl.api.TclException;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.service.PackageOffers;

/**
 * A package's name. Once a script has required the package, its contents follow the offers without
 * another {@code package require}: of the same version where there is one, else of any.
 */
final class OfferedPackage extends OfferedName<OfferedPackage.Release> {
  private final InterpInternals interp;
  private final String name;
  private final Map<Offer<Release>, PackageOffers.Offer> published = new IdentityHashMap<>(2);
  private @Nullable String requiredVersion;
  private @Nullable Offer<Release> loaded;
  private @Nullable Installation contents;
  private boolean loadedOnRequest;

  record Release(String version, Extension contents) {}

  OfferedPackage(InterpInternals interp, String name) {
    this.interp = interp;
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

  /** What stays on offer stays published, since {@code package} forgets what is withdrawn. */
  private void publish() {
    PackageOffers known = PackageOffers.of(interp);
    for (Offer<Release> offer : new ArrayList<>(published.keySet())) {
      if (offer != winnerOf(offer.content().version())) {
        known.remove(Objects.requireNonNull(published.remove(offer)));
      }
    }
    for (Offer<Release> offer : offers()) {
      String version = offer.content().version();
      if (offer == winnerOf(version) && !published.containsKey(offer)) {
        PackageOffers.Offer visible = new PackageOffers.Offer(name, version, () -> require(offer));
        published.put(offer, visible);
        known.add(visible);
      }
    }
  }

  private void require(Offer<Release> offer) throws TclException {
    // Contents that came back by themselves may have state by now.
    if (offer != loaded || loadedOnRequest || contents == null) {
      requiredVersion = null;
      load(offer, true);
    }
    loadedOnRequest = true;
    requiredVersion = offer.content().version();
    // The offers may have changed while the contents ran scripts.
    refresh();
  }

  private void load(@Nullable Offer<Release> offer, boolean askedFor) throws TclException {
    Installation old = contents;
    contents = null;
    loaded = offer;
    loadedOnRequest = askedFor;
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
