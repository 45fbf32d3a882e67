package org.piniontcl.regex.submatch;

import org.jspecify.annotations.Nullable;
import org.piniontcl.regex.automaton.DfaRun;
import org.piniontcl.regex.automaton.DfaState;
import org.piniontcl.regex.automaton.Fragment;
import org.piniontcl.regex.automaton.Subject;

/** The states that a backward run passed through: at each position, what can finish from there. */
final class BackwardStates {
  private final int start;
  private final @Nullable DfaState[] states;

  /** Runs the fragment backward from {@code end}, no further than {@code start}. */
  BackwardStates(Fragment fragment, Subject subject, int start, int end) {
    this.start = start;
    this.states = new DfaState[end - start + 1];
    DfaRun walk = new DfaRun(fragment.backward(subject.nfa), subject, end, start);
    do {
      states[walk.position() - start] = walk.state();
    } while (walk.advance());
  }

  /** Whether what follows the landmark matches the text from this position to the end. */
  boolean finishesFrom(int landmark, int position) {
    DfaState state = states[position - start];
    return state != null && state.reaches(landmark);
  }

  /** Whether the whole fragment matches the text from this position to the end. */
  boolean matchesFrom(int position) {
    DfaState state = states[position - start];
    return state != null && state.accepting;
  }
}
