package org.piniontcl.regex.automaton;

import java.util.ArrayList;
import java.util.List;

/** Bounds the memory that all the automata of one pattern hold, under its {@link Nfa}'s lock. */
final class StateCache {
  /** Roughly how many words the states may fill before they are dropped and built afresh. */
  private static final int MAX_WEIGHT = 1 << 19;

  private final List<Dfa> holders = new ArrayList<>();
  private int weight;

  void add(Dfa holder) {
    holders.add(holder);
  }

  void charge(int words) {
    weight += words;
  }

  void makeRoom() {
    if (weight >= MAX_WEIGHT) {
      holders.forEach(Dfa::forget);
      holders.clear();
      weight = 0;
    }
  }
}
