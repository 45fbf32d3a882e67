package org.piniontcl.spi.service;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.Step;
import org.piniontcl.api.TclException;
import org.piniontcl.api.Value;
import org.piniontcl.spi.interp.InterpInternals;

/** The packages that extensions offer to one interpreter, for {@code package} to consult. */
public final class PackageOffers {
  private final List<Offer> offers = new ArrayList<>();
  private final Map<String, Loader> staticLibraries = new HashMap<>();
  private Value unknownHandler = Value.empty();
  private @Nullable Watcher watcher;

  /** A package, and how to load it. The loader does not call {@code package provide}. */
  public record Offer(String name, String version, Loader loader) {
    /** A package whose contents are there already, so that it is present without being required. */
    public static Offer present(String name, String version) {
      return new Offer(name, version, new Present());
    }

    public boolean isPresent() {
      return loader instanceof Present;
    }

    /**
     * An offer is only itself. Linking a record's own {@code equals} takes tens of milliseconds.
     */
    @Override
    public boolean equals(@Nullable Object other) {
      return this == other;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(this);
    }
  }

  private static final class Present implements Loader {
    @Override
    public void load() {}
  }

  /** Installs a package's contents. */
  @FunctionalInterface
  public interface Loader {
    void load() throws TclException;
  }

  /** Follows the scripts of a script bundle, whose packages must be able to leave again. */
  public interface Watcher {
    /** Hears of a {@code package ifneeded}, and tells whether it takes the script for itself. */
    default boolean takes(String name, String version, Value script) {
      return false;
    }

    /** Gets the work of a {@code package require}, and gives what is to run in its place. */
    default Step requiring(Step work) {
      return work;
    }
  }

  public static PackageOffers of(InterpInternals interp) {
    PackageOffers known = interp.service(PackageOffers.class);
    if (known == null) {
      known = new PackageOffers();
      interp.provide(PackageOffers.class, known);
    }
    return known;
  }

  public void add(Offer offer) {
    offers.add(offer);
  }

  public void remove(Offer offer) {
    offers.remove(offer);
  }

  public List<Offer> all() {
    return List.copyOf(offers);
  }

  /** What {@code load {} prefix} does to this interpreter, even if it is a safe one. */
  public @Nullable Loader staticLibrary(String prefix) {
    return staticLibraries.get(prefix);
  }

  /** Offers a library to {@code load}, or withdraws it. */
  public void setStaticLibrary(String prefix, @Nullable Loader loader) {
    if (loader == null) {
      staticLibraries.remove(prefix);
    } else {
      staticLibraries.put(prefix, loader);
    }
  }

  public @Nullable Watcher watcher() {
    return watcher;
  }

  public void setWatcher(@Nullable Watcher replacement) {
    watcher = replacement;
  }

  /** The script of {@code package unknown}, which looks for the packages that nobody offers. */
  public Value unknownHandler() {
    return unknownHandler;
  }

  public void setUnknownHandler(Value script) {
    unknownHandler = script;
  }
}
