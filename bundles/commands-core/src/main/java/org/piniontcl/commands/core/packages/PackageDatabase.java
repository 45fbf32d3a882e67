package org.piniontcl.commands.core.packages;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.Core;
import org.piniontcl.api.internal.HashOrder;
import org.piniontcl.api.internal.PackageOffers;

/** The packages that one interpreter knows of. */
final class PackageDatabase {
  private static final String TCL_VERSION = "9.0.4";

  private final Map<String, KnownPackage> packages = new LinkedHashMap<>();
  private final PackageOffers offers;
  private boolean prefersLatest;

  PackageDatabase(Core core) throws TclException {
    offers = PackageOffers.of(core);
    prefersLatest = core.host().environment().containsKey("TCL_PKG_PREFER_LATEST");
    obtain("Tcl").provide(Version.parse(TCL_VERSION));
    obtain("tcl").provide(Version.parse(TCL_VERSION));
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

  void forget(String name) {
    packages.remove(name);
  }

  /** The packages that are present or could be loaded. */
  List<String> names() {
    Set<String> names = new LinkedHashSet<>();
    packages.forEach(
        (name, known) -> {
          if (known.provided() != null || !known.candidates().isEmpty()) {
            names.add(name);
          }
        });
    offers.all().forEach(offer -> names.add(offer.name()));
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
