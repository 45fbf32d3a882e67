package org.piniontcl.regex.automaton;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * Works out the states of one {@link Dfa}, under the lock of its {@link Nfa}.
 *
 * <p>A state's members are listed in cohorts, each ended by {@link #END_OF_COHORT}. A search keeps
 * one for each starting position that is still alive, earliest first; other modes have just one.
 */
final class SubsetBuilder {
  private static final int END_OF_COHORT = -1;

  private static final int STATE_OVERHEAD = 24;

  private final Nfa nfa;
  private final Graph graph;
  private final Dfa.Mode mode;
  private final int entry;
  private final int goal;
  private final boolean shortest;
  private final Map<DfaState, DfaState> states = new HashMap<>();
  private final IntList pending = new IntList();
  private final IntList members = new IntList();

  private boolean reachedGoal;
  private boolean consumes;

  SubsetBuilder(Nfa nfa, Fragment fragment, Dfa.Mode mode) {
    this.nfa = nfa;
    this.mode = mode;
    this.graph = mode.isForward() ? nfa.forward : nfa.backward;
    this.entry = mode.isForward() ? fragment.entry : fragment.exit;
    this.goal = mode.isForward() ? fragment.exit : fragment.entry;
    this.shortest = fragment.traits.prefersShortest();
  }

  DfaState start() {
    return close(new int[] {entry, END_OF_COHORT}, mode.isUnanchored(), new BitSet());
  }

  DfaState step(DfaState from, int codePoint) {
    IntList seeds = new IntList();
    for (int member : from.members) {
      if (member != END_OF_COHORT) {
        move(member, codePoint, seeds);
      } else if (mode == Dfa.Mode.SEARCH) {
        seeds.add(END_OF_COHORT);
      }
    }
    if (from.seeding) {
      seeds.add(entry);
    }
    seeds.add(END_OF_COHORT);
    return close(seeds.toArray(), from.seeding, new BitSet());
  }

  private void move(int state, int codePoint, IntList seeds) {
    for (int edge = graph.firstEdge(state); edge < graph.endEdge(state); edge++) {
      int label = graph.label(edge);
      if (label >= 0 && nfa.set(label).contains(codePoint)) {
        seeds.add(graph.target(edge));
      }
    }
  }

  DfaState answer(DfaState asker, DfaState.Question question, boolean holds) {
    BitSet answers = (BitSet) question.answers().clone();
    answers.set(answerBit(question.label(), holds));
    return close(asker.members, asker.seeding, answers);
  }

  private static int answerBit(int label, boolean holds) {
    return Graph.flipConstraint(label) * 2 + (holds ? 1 : 0);
  }

  /** The state for all that the seeds reach without a character, or a question on the way to it. */
  private DfaState close(int[] seeds, boolean seeding, BitSet answers) {
    nfa.forgetVisits();
    members.truncate(0);
    pending.truncate(0);
    reachedGoal = false;
    consumes = false;
    for (int seed : seeds) {
      if (seed != END_OF_COHORT) {
        pending.add(seed);
        continue;
      }
      int cohortStart = members.size();
      int unanswered = followFreeEdges(answers);
      if (unanswered != Graph.EPSILON) {
        nfa.cache.charge(seeds.length + STATE_OVERHEAD);
        var question = new DfaState.Question(unanswered, nfa.constraint(unanswered), answers);
        return new DfaState(seeds, seeding, question);
      }
      boolean found = reachedGoal && mode == Dfa.Mode.SEARCH;
      if (found && shortest) {
        members.truncate(cohortStart);
      }
      endCohort(cohortStart);
      if (found) {
        // A match that starts later can no longer win.
        return intern(false);
      }
    }
    return intern(seeding);
  }

  private void endCohort(int start) {
    if (members.size() > start) {
      members.sortFrom(start);
      members.add(END_OF_COHORT);
    }
  }

  /** Returns the label of a constraint that stands in the way, or else {@link Graph#EPSILON}. */
  private int followFreeEdges(BitSet answers) {
    while (!pending.isEmpty()) {
      int state = pending.pop();
      if (state == goal) {
        reachedGoal = true;
      } else if (nfa.visit(state)) {
        int unanswered = expand(state, answers);
        if (unanswered != Graph.EPSILON) {
          return unanswered;
        }
      }
    }
    return Graph.EPSILON;
  }

  private int expand(int state, BitSet answers) {
    boolean takesCharacter = false;
    for (int edge = graph.firstEdge(state); edge < graph.endEdge(state); edge++) {
      int label = graph.label(edge);
      if (label >= 0) {
        takesCharacter = true;
      } else if (label == Graph.EPSILON || answers.get(answerBit(label, true))) {
        pending.add(graph.target(edge));
      } else if (!answers.get(answerBit(label, false))) {
        return label;
      }
    }
    if (takesCharacter || (nfa.isLandmark(state) && !mode.isUnanchored())) {
      members.add(state);
    }
    consumes |= takesCharacter;
    return Graph.EPSILON;
  }

  private DfaState intern(boolean seeding) {
    boolean finished = !seeding && (!consumes || members.isEmpty());
    int classCount = nfa.alphabet.asciiClassCount;
    DfaState state = new DfaState(members.toArray(), reachedGoal, seeding, finished, classCount);
    DfaState known = states.putIfAbsent(state, state);
    if (known != null) {
      return known;
    }
    nfa.cache.charge(members.size() + classCount + STATE_OVERHEAD);
    return state;
  }
}
