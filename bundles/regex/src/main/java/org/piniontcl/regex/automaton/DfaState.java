package org.piniontcl.regex.automaton;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A state of a {@link Dfa}. Most stand for a set of NFA states, and lead on by the next character.
 * A <em>question</em> instead waits to learn whether a constraint holds at the current position.
 *
 * <p>Transitions are filled in without regard to readers: all else is final, so a thread sees
 * either a whole state or null, and on null it takes the lock.
 */
public final class DfaState {
  private static final @Nullable DfaState[] NO_TRANSITIONS = {};

  /**
   * What a question waits for, and how to go on.
   *
   * @param answers two bits for each constraint already asked here: false, and true
   */
  record Question(int label, Constraint constraint, BitSet answers) {}

  /** The NFA states, in sorted cohorts; for a question, those whose closure is being found. */
  final int[] members;

  public final boolean accepting;

  /** Whether a new match may start after the next character. */
  final boolean seeding;

  /** Whether no further character can lead to a match. */
  final boolean finished;

  final @Nullable Question question;

  /** Whether a scan has more to do here than move on. */
  final boolean notable;

  /** By ASCII class; for a question, by answer. */
  final @Nullable DfaState[] next;

  /** By wide class. */
  volatile @Nullable DfaState[] wideNext = NO_TRANSITIONS;

  DfaState(int[] members, boolean accepting, boolean seeding, boolean finished, int classCount) {
    this.members = members;
    this.accepting = accepting;
    this.seeding = seeding;
    this.finished = finished;
    this.question = null;
    this.notable = accepting || finished;
    this.next = new DfaState[classCount];
  }

  DfaState(int[] seeds, boolean seeding, Question question) {
    this.members = seeds;
    this.accepting = false;
    this.seeding = seeding;
    this.finished = false;
    this.question = question;
    this.notable = true;
    this.next = new DfaState[2];
  }

  /** Whether the landmark is among the members, which must be one cohort. */
  public boolean reaches(int landmark) {
    return members.length > 0 && Arrays.binarySearch(members, 0, members.length - 1, landmark) >= 0;
  }

  /** States that will behave alike are equal. Questions are never compared. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DfaState state
        && accepting == state.accepting
        && seeding == state.seeding
        && Arrays.equals(members, state.members);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(members);
  }
}
