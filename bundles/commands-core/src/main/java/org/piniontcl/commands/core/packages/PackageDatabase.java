package org.piniontcl.commands.core.packages;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.piniontcl.api.Value;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.service.PackageOffers;
import org.piniontcl.spi.text.HashOrder;

/** The packages that one interpreter knows of. */
final class PackageDatabase {
  private static final String TCL_VERSION = "9.0.4";

  private final Map<String, KnownPackage> packages = new LinkedHashMap<>();
  private final PackageOffers offers;
  private boolean prefersLatest;

  PackageDatabase(InterpInternals interp) {
    offers = PackageOffers.of(interp);
    prefersLatest = interp.host().environment().containsKey("TCL_PKG_PREFER_LATEST");
    offers.add(PackageOffers.Offer.present("Tcl", TCL_VERSION));
    offers.add(PackageOffers.Offer.present("tcl", TCL_VERSION));
  }

  /** The package of this name, to be changed. */
  KnownPackage obtain(String name) {
    KnownPackage known = find(name);
    packages.put(name, known);
    return known;
  }

  /** The package of this name, to be read: merely asking for one does not record it. */
  KnownPackage find(String name) {
    KnownPackage known = packages.get(name);
    return known != null ? known : new KnownPackage(name, offers);
  }

  /** What extensions offer under the name is out of sight until it is next required. */
  void setScript(String name, Version version, Value script) {
    PackageOffers.Watcher watcher = offers.watcher();
    if (watcher == null || !watcher.takes(name, version.toString(), script)) {
      obtain(name).setScript(version, script);
    }
  }

  void forget(String name) {
    packages.remove(name);
    if (!find(name).candidates().isEmpty()) {
      obtain(name).setSeesOffers(false);
    }
  }

  /** The packages that are present or could be loaded. */
  List<String> names() {
    Set<String> names = new LinkedHashSet<>();
    offers.all().forEach(offer -> names.add(offer.name()));
    names.addAll(packages.keySet());
    names.removeIf(name -> find(name).provided() == null && find(name).candidates().isEmpty());
    return HashOrder.of(names);
  }

  boolean prefersLatest() {
    return prefersLatest;
  }

  void preferLatest() {
    prefersLatest = true;
  }

  Value unknownHandler() {
    return offers.unknownHandler();
  }

  void setUnknownHandler(Value script) {
    offers.setUnknownHandler(script);
  }
}
