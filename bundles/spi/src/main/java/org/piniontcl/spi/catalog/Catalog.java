package org.piniontcl.spi.catalog;

import java.util.function.Predicate;
import org.piniontcl.api.Extension;
import org.piniontcl.api.InterpFactory;

/**
 * The extensions on offer, and the interpreters that follow them. Any thread may call it.
 *
 * <p>Each change is {@linkplain InterpInternals#post posted} to every open interpreter, so the next
 * evaluation sees it. Of the offers for a name, the highest ranking wins, then the earliest. A
 * script's own {@code proc} or {@code rename} outranks them all, and is not undone when one comes
 * or goes.
 */
public interface Catalog extends InterpFactory, AutoCloseable {
  /**
   * Adds an extension to every interpreter, present and future.
   *
   * @param provider names the extension's bundle in error messages
   */
  Registration add(Extension extension, int ranking, String provider);

  /** Deletes, in every interpreter, the commands that objects of these classes implement. */
  void evict(Predicate<Class<?>> isLeaving);

  /** Closes every interpreter made here. */
  @Override
  void close();

  /** An extension's place in the catalog. */
  interface Registration {
    void setRanking(int ranking);

    /** Takes the extension out, and gives another its place among those of equal ranking. */
    Registration replaceWith(Extension successor);

    /** Takes the extension out. Idle interpreters have let go of it when this returns. */
    void remove();
  }
}
