package org.piniontcl.commands.core.packages;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.api.internal.value.ListValue;
import org.piniontcl.spi.service.PackageOffers;

/** What an interpreter knows of one package. */
final class KnownPackage {
  private final String name;
  private final PackageOffers offers;
  private final List<Candidate.Scripted> scripts = new ArrayList<>();
  private @Nullable Version provided;

  /** Weak, so that an offer that has been withdrawn keeps no bundle's classes. */
  private @Nullable WeakReference<PackageOffers.Offer> provider;

  private @Nullable Version loading;
  private boolean seesOffers = true;
  private List<Value> files = List.of();

  KnownPackage(String name, PackageOffers offers) {
    this.name = name;
    this.offers = offers;
  }

  /** The version that is present. One that an extension provided leaves with that extension. */
  @Nullable Version provided() {
    if (provider != null && !isOnOffer(provider.get())) {
      withdraw();
    }
    for (PackageOffers.Offer offer : visibleOffers()) {
      if (provided == null && offer.isPresent()) {
        provided = Version.tryParse(offer.version());
        provider = new WeakReference<>(offer);
      }
    }
    return provided;
  }

  private boolean isOnOffer(PackageOffers.@Nullable Offer offer) {
    return offer != null && offers.all().contains(offer);
  }

  void provide(Version version) throws TclException {
    Version present = provided();
    if (present == null) {
      provided = version;
    } else if (!present.isSameAs(version)) {
      String message =
          "conflicting versions provided for package \""
              + name
              + "\": "
              + present
              + ", then "
              + version;
      throw new TclException(message, "TCL", "PACKAGE", "VERSIONCONFLICT");
    }
  }

  void provide(Candidate.Offered offered) throws TclException {
    provide(offered.version());
    provider = new WeakReference<>(offered.offer());
  }

  void withdraw() {
    provided = null;
    provider = null;
  }

  void setSeesOffers(boolean sees) {
    seesOffers = sees;
  }

  /** The version that is being loaded now. */
  @Nullable Version loading() {
    return loading;
  }

  void setLoading(@Nullable Version version) {
    loading = version;
  }

  /** The files that were sourced to load it. */
  List<Value> files() {
    return files;
  }

  void setFiles(List<Value> sourced) {
    files = sourced;
  }

  /** What loads a version. For an extension's offer, that is a script which requires it. */
  Value script(Version version) {
    for (Candidate candidate : candidates()) {
      if (candidate.version().isSameAs(version)) {
        return candidate instanceof Candidate.Scripted scripted
            ? scripted.script()
            : ListValue.ofStrings(
                List.of("package", "require", "-exact", name, version.toString()));
      }
    }
    return Value.empty();
  }

  void setScript(Version version, Value script) {
    // Scripts copy these between interpreters, and an offer's would only require itself.
    if (!script.toString().isEmpty() && script.equals(script(version))) {
      return;
    }
    int index = indexOf(version);
    if (index < 0) {
      scripts.add(new Candidate.Scripted(version, script));
    } else {
      scripts.set(index, new Candidate.Scripted(scripts.get(index).version(), script));
    }
  }

  /** Each version that could be loaded. A script outranks an extension's offer of the same one. */
  List<Candidate> candidates() {
    List<Candidate> all = new ArrayList<>(scripts);
    for (PackageOffers.Offer offer : visibleOffers()) {
      Version version = Version.tryParse(offer.version());
      if (version != null && all.stream().noneMatch(other -> other.version().isSameAs(version))) {
        all.add(new Candidate.Offered(version, offer));
      }
    }
    return all;
  }

  /** The highest acceptable version, but unless told otherwise a stable one if there is any. */
  @Nullable Candidate best(Requirements requirements, boolean prefersLatest) {
    Candidate best = null;
    for (Candidate candidate : candidates()) {
      if (requirements.accept(candidate.version())
          && (best == null || isBetter(candidate.version(), best.version(), prefersLatest))) {
        best = candidate;
      }
    }
    return best;
  }

  private List<PackageOffers.Offer> visibleOffers() {
    List<PackageOffers.Offer> visible = new ArrayList<>();
    for (PackageOffers.Offer offer : offers.all()) {
      if (seesOffers && offer.name().equals(name)) {
        visible.add(offer);
      }
    }
    return visible;
  }

  private static boolean isBetter(Version version, Version other, boolean prefersLatest) {
    return prefersLatest || version.isStable() == other.isStable()
        ? version.compareTo(other) > 0
        : version.isStable();
  }

  private int indexOf(Version version) {
    for (int i = 0; i < scripts.size(); i++) {
      if (scripts.get(i).version().isSameAs(version)) {
        return i;
      }
    }
    return -1;
  }
}
