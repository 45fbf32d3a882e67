package org.piniontcl.engine.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.piniontcl.api.TclException;

/**
 * Something in an interpreter that extensions compete for.
 *
 * @param <T> what each of them offers for it
 */
abstract class OfferedName<T> {
  private final List<Offer<T>> offers = new ArrayList<>(1);

  /** What one extension would put in the slot. */
  record Offer<T>(Installation owner, T content) {}

  /** Makes the interpreter show the offer that wins now. */
  abstract void refresh() throws TclException;

  final void offer(Installation owner, T content) throws TclException {
    offers.add(new Offer<>(owner, content));
    refresh();
  }

  final void withdraw(Installation owner) throws TclException {
    offers.removeIf(offer -> offer.owner() == owner);
    refresh();
  }

  final List<Offer<T>> offers() {
    return offers;
  }

  final @Nullable Offer<T> winner() {
    return offers.size() == 1 ? offers.get(0) : winnerAmong(content -> true);
  }

  /** Of one extension's own offers, the last wins. */
  final @Nullable Offer<T> winnerAmong(Predicate<T> eligible) {
    Offer<T> winner = null;
    for (Offer<T> offer : offers) {
      if (eligible.test(offer.content())
          && (winner == null || !winner.owner().rank().beats(offer.owner().rank()))) {
        winner = offer;
      }
    }
    return winner;
  }
}
