package org.piniontcl.engine.catalog;

/** An extension's standing: the higher ranking wins, then the earlier arrival. */
record Rank(int ranking, long arrival) {
  boolean beats(Rank other) {
    return ranking != other.ranking ? ranking > other.ranking : arrival < other.arrival;
  }
}
