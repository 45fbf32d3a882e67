package org.piniontcl.engine.catalog;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.piniontcl.api.Extension;
import org.piniontcl.api.Interp;
import org.piniontcl.api.InterpOptions;
import org.piniontcl.spi.catalog.Catalog;
import org.piniontcl.spi.host.FaultLog;
import org.piniontcl.spi.interp.InterpInternals;
import org.piniontcl.spi.scope.CommandEntry;

/**
 * The catalog. It tells its followers only that something changed, and each compares what it has
 * with what is listed by then, so changes from several threads cannot overtake one another. No
 * extension or script runs under its lock.
 */
public final class ExtensionCatalog implements Catalog {
  /** A safe interpreter lacks these whole, and not just their unsafe subcommands. */
  private static final List<String> UNSAFE_ENSEMBLES = List.of("encoding", "file", "zipfs");

  private final BiFunction<InterpOptions, Consumer<InterpInternals>, InterpInternals> newInterp;
  private final Set<CatalogEntry> listings = new LinkedHashSet<>();
  private final Set<CatalogTracker> followers = new LinkedHashSet<>();
  private final FaultLog log;
  private long additions;
  private boolean closed;

  /**
   * Makes an empty catalog.
   *
   * @param newInterp makes an interpreter, and hands it and each of its descendants to the consumer
   *     before any script runs there
   */
  public ExtensionCatalog(
      BiFunction<InterpOptions, Consumer<InterpInternals>, InterpInternals> newInterp,
      FaultLog log) {
    this.log = log;
    this.newInterp = newInterp;
  }

  @Override
  public Interp create(InterpOptions options) {
    InterpInternals interp = newInterp.apply(options, this::follow);
    if (isClosed()) {
      interp.close();
      throw new IllegalStateException("this interpreter factory has been closed");
    }
    return interp;
  }

  @Override
  public Registration add(Extension extension, int ranking, String provider) {
    CatalogEntry listing;
    synchronized (this) {
      listing = new CatalogEntry(this, extension, provider, new Rank(ranking, additions++));
      listings.add(listing);
    }
    announce();
    return listing;
  }

  @Override
  public void evict(Predicate<Class<?>> isLeaving) {
    for (CatalogTracker follower : followers()) {
      follower.postEviction(isLeaving);
    }
  }

  @Override
  public void close() {
    synchronized (this) {
      closed = true;
    }
    for (CatalogTracker follower : followers()) {
      follower.closeIfTopLevel();
    }
  }

  /** Lists an entry that has its rank already. Interpreters learn of it with the next change. */
  synchronized CatalogEntry list(CatalogEntry listing) {
    listings.add(listing);
    return listing;
  }

  FaultLog log() {
    return log;
  }

  void remove(CatalogEntry listing) {
    synchronized (this) {
      listings.remove(listing);
    }
    announce();
  }

  void announce() {
    for (CatalogTracker follower : followers()) {
      follower.postUpdate();
    }
  }

  synchronized List<CatalogEntry> listings() {
    return new ArrayList<>(listings);
  }

  synchronized void unfollow(CatalogTracker follower) {
    followers.remove(follower);
  }

  private void follow(InterpInternals interp) {
    CatalogTracker follower = new CatalogTracker(this, interp);
    synchronized (this) {
      followers.add(follower);
    }
    interp.onClose(follower::close);
    follower.update();
    if (interp.isSafe()) {
      hideUnsafeEnsembles(interp);
    }
  }

  private static void hideUnsafeEnsembles(InterpInternals interp) {
    for (String ensemble : UNSAFE_ENSEMBLES) {
      CommandEntry entry = interp.globalNamespace().command(ensemble);
      if (entry != null && interp.hiddenCommands().find(ensemble) == null) {
        interp.hiddenCommands().hide(entry, ensemble);
      }
    }
  }

  private synchronized List<CatalogTracker> followers() {
    return new ArrayList<>(followers);
  }

  private synchronized boolean isClosed() {
    return closed;
  }
}
