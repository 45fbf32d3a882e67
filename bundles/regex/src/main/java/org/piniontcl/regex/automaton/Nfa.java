package org.piniontcl.regex.automaton;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.piniontcl.regex.syntax.Alphabet;
import org.piniontcl.regex.syntax.CharSet;

/**
 * The nondeterministic automaton of a whole pattern. Its monitor guards the building of every
 * {@link Dfa} made from it.
 */
public final class Nfa {
  final Graph forward;
  final Graph backward;
  final Alphabet alphabet;
  final StateCache cache = new StateCache();

  private final List<CharSet> sets;
  private final List<Constraint> constraints;
  private final BitSet landmarks;
  private final int[] visitedIn;
  private int round;

  Nfa(
      Graph forward,
      Graph backward,
      List<CharSet> sets,
      List<Constraint> constraints,
      BitSet landmarks) {
    this.forward = forward;
    this.backward = backward;
    this.sets = sets;
    this.constraints = constraints;
    this.landmarks = landmarks;
    this.alphabet = new Alphabet(sets);
    this.visitedIn = new int[forward.stateCount()];
  }

  CharSet set(int label) {
    return sets.get(label);
  }

  Constraint constraint(int label) {
    return constraints.get(Graph.flipConstraint(label));
  }

  /** Whether the dissector asks when this state is reached. */
  boolean isLandmark(int state) {
    return landmarks.get(state);
  }

  /** Begins a traversal, in which no state has been visited. The caller holds the monitor. */
  void forgetVisits() {
    if (++round == 0) {
      Arrays.fill(visitedIn, 0);
      round = 1;
    }
  }

  /** Returns whether this is the traversal's first visit to the state. */
  boolean visit(int state) {
    boolean first = visitedIn[state] != round;
    visitedIn[state] = round;
    return first;
  }
}
