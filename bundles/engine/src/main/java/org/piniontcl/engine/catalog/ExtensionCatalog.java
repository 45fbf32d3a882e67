package org.piniontcl.engine.catalog;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.piniontcl.api.Extension;
import org.piniontcl.api.Interp;
import org.piniontcl.api.InterpOptions;
import org.piniontcl.api.internal.Catalog;
import org.piniontcl.api.internal.CommandEntry;
import org.piniontcl.api.internal.Core;
import org.piniontcl.api.internal.FaultLog;

/**
 * The catalog. It tells its followers only that something changed, and each compares what it has
 * with what is listed by then, so changes from several threads cannot overtake one another. No
 * extension or script runs under its lock.
 */
public final class ExtensionCatalog implements Catalog {
  /** A safe interpreter lacks these whole, and not just their unsafe subcommands. */
  private static final List<String> UNSAFE_ENSEMBLES = List.of("encoding", "file", "zipfs");

  private final BiFunction<InterpOptions, Consumer<Core>, Core> newInterp;
  private final Set<Listing> listings = new LinkedHashSet<>();
  private final Set<Follower> followers = new LinkedHashSet<>();
  private final FaultLog log;
  private long additions;
  private boolean closed;

  /**
   * Makes an empty catalog.
   *
   * @param newInterp makes an interpreter, and hands it and each of its descendants to the consumer
   *     before any script runs there
   */
  public ExtensionCatalog(BiFunction<InterpOptions, Consumer<Core>, Core> newInterp, FaultLog log) {
    this.log = log;
    this.newInterp = newInterp;
  }

  @Override
  public Interp create(InterpOptions options) {
    Core core = newInterp.apply(options, this::follow);
    if (isClosed()) {
      core.close();
      throw new IllegalStateException("this interpreter factory has been closed");
    }
    return core;
  }

  @Override
  public Registration add(Extension extension, int ranking, String provider) {
    Listing listing;
    synchronized (this) {
      listing = new Listing(this, extension, provider, new Rank(ranking, additions++));
      listings.add(listing);
    }
    announce();
    return listing;
  }

  @Override
  public void close() {
    synchronized (this) {
      closed = true;
    }
    for (Follower follower : followers()) {
      follower.closeIfTopLevel();
    }
  }

  FaultLog log() {
    return log;
  }

  void remove(Listing listing) {
    synchronized (this) {
      listings.remove(listing);
    }
    announce();
  }

  void announce() {
    for (Follower follower : followers()) {
      follower.postUpdate();
    }
  }

  synchronized List<Listing> listings() {
    return new ArrayList<>(listings);
  }

  synchronized void unfollow(Follower follower) {
    followers.remove(follower);
  }

  private void follow(Core core) {
    Follower follower = new Follower(this, core);
    synchronized (this) {
      followers.add(follower);
    }
    core.onClose(follower::close);
    follower.update();
    if (core.isSafe()) {
      hideUnsafeEnsembles(core);
    }
  }

  private static void hideUnsafeEnsembles(Core core) {
    for (String ensemble : UNSAFE_ENSEMBLES) {
      CommandEntry entry = core.globalNamespace().command(ensemble);
      if (entry != null && core.hiddenCommands().find(ensemble) == null) {
        core.hiddenCommands().hide(entry, ensemble);
      }
    }
  }

  private synchronized List<Follower> followers() {
    return new ArrayList<>(followers);
  }

  private synchronized boolean isClosed() {
    return closed;
  }
}
