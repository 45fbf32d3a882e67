package org.piniontcl.spi.catalog;

import java.util.List;

/**
 * What the {@link Catalog} offers to an interpreter: a {@linkplain InterpInternals#service
 * service}.
 */
public interface CommandOffers {
  /** Every offer of a command; those of one name are in order, the best first. */
  List<Offer> list();

  /**
   * One extension's command, or its part of an ensemble.
   *
   * @param name the qualified name that it is offered under
   * @param help the command's line of help, or the empty string
   */
  record Offer(String name, String provider, int ranking, State state, String help) {}

  /** What has become of an offer. */
  enum State {
    ACTIVE,
    /** A better offer has the name. */
    SHADOWED,
    /** A script's own command has the name. */
    REPLACED,
    RENAMED,
    HIDDEN,
    DELETED
  }
}
